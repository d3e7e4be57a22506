package io.github.sqlsense.internal.embedded;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.Grafts;
import io.github.sqlsense.internal.embedded.Embedded.Piece;
import io.github.sqlsense.internal.embedded.Embedded.Role;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.splitter.internal.Splitter;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through one text a statement at a time, and reads each with the SQL that it holds as text. */
public final class StatementReader {
    /** SQL that stands inside more strings than this is not read. */
    private static final int DEEPEST = 8;

    private final Source source;
    private final Settings settings;
    private final int depth;
    private final Splitter splitter;
    private final StatementParser parser;
    private @Nullable Dialect dialect;
    private @Nullable EmbeddedFinder finder;
    private List<Embedded> embedded = List.of();
    /** How many more tokens the current statement's tree may take in. */
    private long room;

    private @Nullable Diagnostic bodyFault;

    public StatementReader(Language language, Source source, Settings settings) {
        this(language, source, settings, 0);
    }

    private StatementReader(Language language, Source source, Settings settings, int depth) {
        this.source = source;
        this.settings = settings;
        this.depth = depth;
        splitter = new Splitter(language, source.text(), settings);
        parser = new StatementParser(language, source, settings);
    }

    /** Moves to the next statement; false if there is none. */
    public boolean next() {
        if (!splitter.next()) {
            return false;
        }
        Language language = splitter.language();
        if (language.dialect() != dialect) {
            dialect = language.dialect();
            finder = dialect instanceof EmbeddingDialect own ? own.embeddedFinder(source, settings) : null;
        }
        embedded = finder == null || tokens().overflowed() ? List.of() : finder.find(tokens(), language.types());
        if (depth == DEEPEST) {
            embedded = embedded.stream()
                    .map(one -> Embedded.of(one.anchor(), null))
                    .toList();
        }
        return true;
    }

    public Tokens tokens() {
        return splitter.tokens();
    }

    /** The SQL that the statement holds as text. */
    public List<Embedded> embedded() {
        return embedded;
    }

    /** The errors of the statements that are left, up to one more than the limit. */
    public List<Diagnostic> errors() {
        List<Diagnostic> errors = new ArrayList<>(0);
        while (errors.size() <= settings.limits().maxErrors() && next()) {
            Diagnostic error = parser.validate(tokens());
            error = error != null ? error : embeddedError();
            if (error != null) {
                errors.add(error);
            }
        }
        return errors;
    }

    /** The statement's tree, in which a string stays a string. */
    public ParsedStatement parseAsWritten() {
        ParsedStatement parsed = parser.parse(tokens());
        return parsed.error() != null || embedded.isEmpty()
                ? parsed
                : new ParsedStatement(parsed.program(), embeddedError(), parsed.profile());
    }

    /** The statement's tree for a scope model: in the user's text, and with the trees of the SQL that it holds. */
    public ParsedStatement parseToBind() {
        Interrupts.check();
        room = settings.limits().maxTreeTokens();
        bodyFault = null;
        ParsedStatement parsed = parseWithin(this);
        if (embedded.isEmpty()) {
            return parsed;
        }

        return new ParsedStatement(
                parsed.program(),
                parsed.error(),
                parsed.profile(),
                false,
                false,
                parsed.error() == null ? bodyFault : null);
    }

    private ParsedStatement parseWithin(StatementReader outermost) {
        ParsedStatement parsed = parser.parseToBind(tokens());
        outermost.room -= tokens().count();
        SqlNode[] anchors = new SqlNode[embedded.size()];
        for (int index = 0; index < anchors.length; index++) {
            anchors[index] = Grafts.tokenAt(
                    parsed.program(), tokens().start(embedded.get(index).anchor()));
        }
        if (parsed.error() != null && parsed.program().children().isEmpty()) {
            // An empty tree stands at its error, which is in the user's text already.
            int at = parsed.error().position().startIndex();
            return new ParsedStatement(
                    Grafts.node(SqlRule.PROGRAM, List.of(), source.root(), at, at), parsed.error(), parsed.profile());
        }
        Grafts.relocate(parsed.program(), source);
        if (settings.templates()) {
            QuotedPlaceholders.expose(parsed.program(), tokens(), source, settings);
        }
        Diagnostic error = parsed.error();
        for (int index = 0; index < anchors.length; index++) {
            if (anchors[index] != null) {
                Diagnostic inner = graft(embedded.get(index), anchors[index], outermost);
                error = error != null ? error : inner;
            }
        }
        return embedded.isEmpty() ? parsed : new ParsedStatement(parsed.program(), error, parsed.profile());
    }

    /** Puts the trees of some SQL after the token that holds it, and gives its first error. */
    private @Nullable Diagnostic graft(Embedded one, SqlNode anchor, StatementReader outermost) {
        List<SqlNode> nodes = new ArrayList<>();
        Embedded.Block block = one.block();
        outermost.bodyFault = earlier(outermost.bodyFault, block == null ? null : block.fault());
        Diagnostic error = one.error();
        List<Piece> pieces = one.pieces();
        for (Piece piece : pieces == null ? List.<Piece>of() : pieces) {
            Source text = piece.text();
            if (piece.role() == Role.VARIABLE) {
                nodes.add(Grafts.name(SqlRule.VARIABLE_NAME, text, text.text().startsWith("\"")));
            } else if (piece.role() == Role.TYPE) {
                error = earlier(error, firstError(piece));
            } else if (piece.role() == Role.UNREAD) {
                nodes.add(unread(text));
            } else {
                if (!piece.targets().isEmpty()) {
                    List<SqlNode> names = Lists.map(
                            piece.targets(),
                            name -> Grafts.name(
                                    SqlRule.VARIABLE_NAME, name, name.text().startsWith("\"")));
                    nodes.add(Grafts.node(SqlRule.INTO_CLAUSE, names, text, 0, 0));
                }
                error = earlier(error, addStatements(text, nodes, outermost));
            }
        }
        SqlRule rule = pieces == null ? SqlRule.UNREAD_SQL : SqlRule.EMBEDDED_SQL;
        Grafts.insertAfter(anchor, Grafts.node(rule, nodes, source.root(), anchor.start(), anchor.end()));
        return error;
    }

    private @Nullable Diagnostic addStatements(Source text, List<SqlNode> nodes, StatementReader outermost) {
        Diagnostic error = null;
        StatementReader inner = within(text);
        while (inner.next()) {
            if (inner.tokens().count() > outermost.room) {
                nodes.add(unread(text));
                break;
            }
            ParsedStatement statement = inner.parseWithin(outermost);
            List<SqlNode> children = statement.program().children();
            nodes.addAll(Lists.filter(children, child -> child.rule() != SqlRule.TOKEN));
            if (children.isEmpty()) {
                nodes.add(unread(text));
            }
            error = error != null ? error : statement.error();
        }
        return error;
    }

    private static SqlNode unread(Source text) {
        return Grafts.node(SqlRule.UNREAD_SQL, List.of(), text, 0, text.text().length());
    }

    private @Nullable Diagnostic embeddedError() {
        for (Embedded one : embedded) {
            Diagnostic error = null;
            List<Piece> pieces = one.pieces();
            for (int index = 0; error == null && pieces != null && index < pieces.size(); index++) {
                error = firstError(pieces.get(index));
            }
            if (error != null || one.error() != null) {
                return earlier(one.error(), error);
            }
        }
        return null;
    }

    private @Nullable Diagnostic firstError(Piece piece) {
        if (piece.role() != Role.STATEMENTS && piece.role() != Role.TYPE) {
            return null;
        }
        List<Diagnostic> errors = within(piece.text()).errors();
        return errors.isEmpty() ? null : errors.get(0);
    }

    private StatementReader within(Source text) {
        return new StatementReader(splitter.language(), text, settings.withOptionalSemicolons(false), depth + 1);
    }

    private static @Nullable Diagnostic earlier(@Nullable Diagnostic first, @Nullable Diagnostic second) {
        return first == null
                        || (second != null
                                && second.position().startIndex()
                                        < first.position().startIndex())
                ? second
                : first;
    }
}
