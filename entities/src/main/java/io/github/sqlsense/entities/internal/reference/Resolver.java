package io.github.sqlsense.entities.internal.reference;

import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.entities.Reference.Kind;
import io.github.sqlsense.entities.internal.binding.Engine;
import io.github.sqlsense.entities.internal.binding.Session;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Cte;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the name at a caret, and tells what the scope model has bound it to. */
public final class Resolver {
    private static final Set<TokenKind> WORDS =
            EnumSet.of(TokenKind.IDENTIFIER, TokenKind.QUOTED_IDENTIFIER, TokenKind.KEYWORD);

    private final Engine engine;
    private final Origins origins;
    private final Analysis analysis;
    private final SqlNode word;

    private Resolver(Engine engine, Origins origins, Analysis analysis, SqlNode word) {
        this.engine = engine;
        this.origins = origins;
        this.analysis = analysis;
        this.word = word;
    }

    /** Takes the index of the character after the caret. */
    public static Optional<Reference> resolve(Session session, Iterable<ParsedStatement> script, int index) {
        Origins origins = new Origins(session.engine());
        for (ParsedStatement statement : script) {
            Analysis analysis = session.bind(statement);
            List<SqlNode> tokens = Trees.tokens(statement.program());
            for (SqlNode token : tokens) {
                if (token.start() <= index
                        && index <= token.end()
                        && !token.isMissing()
                        && WORDS.contains(token.tokenKind())) {
                    return Optional.ofNullable(new Resolver(session.engine(), origins, analysis, token).reference());
                }
            }
            if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).end() > index) {
                break;
            }
            origins.note(analysis);
            session.advance(analysis);
        }
        return Optional.empty();
    }

    private @Nullable Reference reference() {
        SqlNode node = Trees.owner(word);
        while (node != null && node.rule() == SqlRule.IDENTIFIER) {
            node = Trees.owner(node);
        }
        if (node == null) {
            return null;
        }
        return switch (node.rule()) {
            case TABLE_NAME, VIEW_NAME, TABLE_NAME_CREATE, VIEW_NAME_CREATE ->
                named(node, analysis.relations().get(node), node);
            case TABLE_ALIAS -> alias(node);
            case CTE_NAME ->
                rows(Kind.CTE, node, node.position(), null, analysis.shapes().get(node));
            case TABLE_QUALIFIER ->
                qualifier(node, engine.name(node).size(), analysis.scopeAt(node).relations());
            case COLUMN_NAME, COLUMN_REFERENCE -> column(node);
            case FUNCTION_NAME -> function(node);
            case FUNCTION_CALL -> node.start() == word.start() ? function(word) : null;
            default -> null;
        };
    }

    /**
     * The table, view or common table expression that a name node stands for, as it is mentioned at {@code mention}.
     */
    private @Nullable Reference named(SqlNode node, @Nullable Relation relation, SqlNode mention) {
        if (relation == null) {
            return null;
        }
        if (relation.kind() == Relation.Kind.CTE) {
            Cte cte = analysis.scopeAt(node).cte(engine.name(node).lastKey());
            return rows(Kind.CTE, mention, cte == null ? null : cte.nameNode().position(), null, relation.shape());
        }
        TableUse table = relation.table();
        if (table == null) {
            return null;
        }
        Table known = table.definition();
        boolean view = node.rule() == SqlRule.VIEW_NAME
                || node.rule() == SqlRule.VIEW_NAME_CREATE
                || (known != null && known.view());
        boolean creates = node.rule() == SqlRule.TABLE_NAME_CREATE || node.rule() == SqlRule.VIEW_NAME_CREATE;
        return rows(
                view ? Kind.VIEW : Kind.TABLE,
                mention,
                creates ? node.position() : origins.table(table),
                table,
                relation.shape());
    }

    private @Nullable Reference alias(SqlNode alias) {
        return analysis.relations()
                .values()
                .filter(relation -> alias.equals(relation.nameNode()))
                .findFirst()
                .map(relation -> rows(Kind.ALIAS, alias, alias.position(), relation.table(), relation.shape()))
                .orElse(null);
    }

    /** The relation that the first {@code length} parts of a name stand for. */
    private @Nullable Reference qualifier(SqlNode node, int length, List<Relation> candidates) {
        Name name = engine.name(node);
        for (Relation relation : candidates) {
            SqlNode written = relation.nameNode();
            if (written != null && part(node) == length - 1 && relation.answersTo(name, length, false)) {
                return relation.isAliased()
                        ? rows(Kind.ALIAS, word, written.position(), relation.table(), relation.shape())
                        : named(written, relation, word);
            }
        }
        return null;
    }

    private @Nullable Reference column(SqlNode node) {
        Binding binding = analysis.columns().get(node);
        if (binding == null) {
            return null;
        }
        if (part(node) < binding.part()) {
            return qualifier(node, binding.part(), binding.searched());
        }
        if (binding.status() != Binding.Status.FOUND && binding.status() != Binding.Status.ASSUMED) {
            return null;
        }
        Field field = binding.field();
        TableUse table = field.table();
        SqlNode declaration = field.declaration();
        Position definition =
                declaration != null ? declaration.position() : table == null ? null : origins.column(table, field);
        boolean member = part(node) > binding.part();
        String type = (member && word.end() == node.end() ? binding.type() : field.type()).text();
        return new Reference(
                Kind.COLUMN,
                member && word.end() < node.end()
                        ? field.label()
                        : engine.name(word).last(),
                word.position(),
                definition,
                table == null ? List.of() : table.name(),
                type,
                member ? null : field.comment(),
                List.of());
    }

    private Reference function(SqlNode node) {
        Name name = engine.name(node);
        return new Reference(
                Kind.FUNCTION,
                name.last(),
                node.position(),
                origins.function(name.lastKey()),
                List.of(),
                null,
                null,
                List.of());
    }

    private Reference rows(
            Kind kind,
            SqlNode mention,
            @Nullable Position definition,
            @Nullable TableUse table,
            @Nullable Shape shape) {
        Table known = table == null ? null : table.definition();
        List<Column> columns = (shape == null ? List.<Field>of() : shape.fields())
                .stream()
                        .filter(field -> field.name() != null)
                        .map(field ->
                                new Column(field.label(), field.type().text(), Column.Role.ORDINARY, field.comment()))
                        .toList();
        return new Reference(
                kind,
                engine.name(mention).last(),
                mention.position(),
                definition,
                table == null ? List.of() : table.name(),
                null,
                known == null ? null : known.comment(),
                columns);
    }

    /** Which part of a dotted name the caret's word is, from 0. */
    private int part(SqlNode name) {
        return (int) Trees.tokens(name).stream()
                .filter(token -> token.end() <= word.start() && token.text().equals("."))
                .count();
    }
}
