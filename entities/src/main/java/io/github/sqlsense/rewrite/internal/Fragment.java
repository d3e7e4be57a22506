package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.ast.internal.Landmarks.Span;
import io.github.sqlsense.syntax.SqlRule;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** A filter or a mask: text that has been parsed alone, and is known to be one expression. */
final class Fragment {
    private static final String HEAD = "SELECT 1 FROM t WHERE ";

    final String text;
    /** The tables that it reads. */
    final List<Name> tables;

    final List<Name> functions;
    final boolean usesVariables;
    /** Its strings in lower case, any of which may name a setting that it reads. */
    final List<String> strings;

    private final Expression expression;
    private final Set<String> ownAliases = new HashSet<>();

    /** It must read the same with and without brackets around it, so it can close none and end no clause. */
    Fragment(String written, Function<String, Ast> parser) {
        text = written.strip();
        Ast bare = parser.apply(HEAD + text);
        Ast bracketed = parser.apply(HEAD + "(" + text + ")");
        if (!bare.errors().isEmpty()
                || !bracketed.errors().isEmpty()
                || !bare.statements().toString().equals(bracketed.statements().toString())
                || !(bare.statements().get(0) instanceof Query query && query.body() instanceof Select select)
                || select.where() == null
                || bare.findAll(Parameter.class).stream().anyMatch(marker -> marker.name() == null)) {
            throw new Refused("invalid-rule.expression", written);
        }
        expression = select.where();
        List<Name> names = expression.findAll(Name.class);
        tables =
                names.stream().filter(name -> name.role() == SqlRule.TABLE_NAME).toList();
        functions = names.stream()
                .filter(name -> name.role() == SqlRule.FUNCTION_NAME)
                .toList();
        usesVariables = !expression.findAll(Variable.class).isEmpty();
        strings = expression.findAll(StringLiteral.class).stream()
                .map(string -> string.value().toLowerCase(Locale.ROOT))
                .toList();
        for (Aliased relation : expression.findAll(Aliased.class)) {
            Name name =
                    relation.alias() == null && relation instanceof NamedTable table ? table.name() : relation.alias();
            if (name != null) {
                ownAliases.add(name.lastKey());
            }
        }
    }

    /**
     * The text as it must stand where its table goes by a name.
     *
     * @param table the key of the name by which the text knows its table
     * @param beside whether other tables are in scope, so that its bare columns need the name before them
     */
    String under(ExposedName exposed, String table, boolean beside, Engine engine) {
        Edits edits = new Edits(HEAD + text);
        for (ColumnReference column : expression.findAll(ColumnReference.class)) {
            Name name = column.name();
            boolean nested = column.enclosing(Query.class) != expression.enclosing(Query.class);
            int own = name.keys().subList(0, name.keys().size() - 1).indexOf(table);
            Span qualifier =
                    own < 0 || (nested && ownAliases.contains(table)) ? null : Landmarks.parts(name, 0, own + 1);
            if (qualifier != null) {
                if (nested && ownAliases.contains(exposed.key())) {
                    throw new Refused("captured", exposed.node(), exposed.text());
                }
                edits.replace(name, qualifier, exposed.text());
            } else if (beside && !nested && !engine.isNiladic(name) && !isParameter(name)) {
                edits.insert(name, name.start(), exposed.text() + ".");
            }
        }
        return edits.apply().substring(HEAD.length());
    }

    private static boolean isParameter(Name name) {
        for (Lambda lambda = name.enclosing(Lambda.class); lambda != null; lambda = lambda.enclosing(Lambda.class)) {
            if (lambda.parameters().stream()
                    .anyMatch(
                            parameter -> parameter.lastKey().equals(name.keys().get(0)))) {
                return true;
            }
        }
        return false;
    }
}
