package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Ast;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.NodeFactory;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A script's statements, typed one at a time, so that only one tree need be alive. */
public final class TypedStatements implements Iterable<TypedStatement> {
    private final Iterable<ParsedStatement> parsed;
    private final Source source;
    private final Comments comments;
    private final Limits limits;

    /** {@code tokens} gives all the text's tokens, and is called only if comments are asked for. */
    public TypedStatements(
            Iterable<ParsedStatement> parsed, Source source, Limits limits, Supplier<List<Token>> tokens) {
        this.parsed = parsed;
        this.source = source;
        this.limits = limits;
        this.comments = new Comments(source.text(), tokens);
    }

    @Override
    public Iterator<TypedStatement> iterator() {
        Iterator<ParsedStatement> statements = parsed.iterator();
        return new Iterator<>() {
            private Iterator<ParsedStatement> pieces = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                return pieces.hasNext() || statements.hasNext();
            }

            @Override
            public TypedStatement next() {
                if (!pieces.hasNext()) {
                    ParsedStatement range = statements.next();
                    if (range.error() == null) {
                        return read(range);
                    }
                    pieces = apart(range).iterator();
                }
                return read(pieces.next());
            }
        };
    }

    /** A broken range may hold several statements, as when a semicolon is missing. Each gets the range's error. */
    private List<ParsedStatement> apart(ParsedStatement range) {
        List<SqlNode> children = range.program().children();
        List<ParsedStatement> pieces = new ArrayList<>();
        int from = 0;
        boolean holdsOne = false;
        for (int at = 0; at <= children.size(); at++) {
            boolean starts = at < children.size()
                    && children.get(at).rule() != SqlRule.TOKEN
                    && children.get(at).rule() != SqlRule.ERROR
                    && children.get(at).rule() != SqlRule.TEMPLATE_TABLES;
            if ((starts && holdsOne) || (at == children.size() && from > 0)) {
                SqlNode program =
                        Node.rule(source, SqlRule.PROGRAM, SqlRule.PROGRAM.ruleName(), children.subList(from, at), 0);
                pieces.add(new ParsedStatement(
                        program, range.error(), range.profile(), range.alternative(), range.speculative(), null));
                from = at;
            }
            holdsOne |= starts;
        }
        return pieces.isEmpty() ? List.of(range) : pieces;
    }

    /** Types one statement of this text. */
    public TypedStatement read(ParsedStatement statement) {
        Origin origin = new Origin(source, comments);
        Reader reader = reader(origin, statement.profile());
        List<AstNode> named = new ArrayList<>(0);
        Statement typed = null;
        List<SqlNode> parts = statement.program().parts();
        for (int at = 0; at < parts.size(); at++) {
            SqlNode part = parts.get(at);
            if (part.rule() == SqlRule.TEMPLATE_TABLES) {
                named.addAll(Others.read(reader, part).parts());
            } else if (typed == null) {
                typed = withinStack(reader, origin, statement.profile(), part);
            }
        }
        return new TypedStatement(statement, typed, named, origin.nodeCount());
    }

    private Statement withinStack(Reader reader, Origin origin, Profile profile, SqlNode node) {
        try {
            return reader.whole(node);
        } catch (Reader.TooDeep | StackOverflowError e) {
            return Others.namesOf(reader(origin, profile), node);
        }
    }

    private Reader reader(Origin origin, Profile profile) {
        Dialect dialect = profile.dialect();
        TextRules rules = dialect instanceof TextRules own ? own : DeclaredText.of(dialect);
        return new Reader(origin, dialect.naming(), rules.escapes(profile), rules, limits.maxNesting());
    }

    /** The whole script's tree. */
    public Ast toAst() {
        List<TypedStatement> all = new ArrayList<>();
        forEach(all::add);
        return toAst(all);
    }

    /** The tree of statements that were read from this text. A statement set that is spread over several is one. */
    public Ast toAst(List<TypedStatement> all) {
        NodeFactory make = new NodeFactory(new Origin(source, comments));
        List<Statement> statements = new ArrayList<>();
        Set<Diagnostic> errors = new LinkedHashSet<>();
        int begin = -1;
        for (TypedStatement typed : all) {
            Statement statement = typed.statement();
            if (typed.error() != null) {
                errors.add(typed.error());
            }
            if (statement == null) {
                continue;
            }
            String keywords = statement instanceof Other other ? other.keywords() : "";
            if (keywords.equals("END") && begin >= 0) {
                List<Statement> set = statements.subList(begin, statements.size());
                Statement first = set.get(0);
                statement = make.spanning(
                        first.start(),
                        statement.end(),
                        make.newStatementSet(first.syntax(), set.subList(1, set.size())));
                set.clear();
            }
            begin = keywords.equals("BEGIN STATEMENT SET")
                    ? statements.size()
                    : statement instanceof Insert ? begin : -1;
            statements.add(statement);
        }
        return make.newAst(statements, List.copyOf(errors));
    }
}
