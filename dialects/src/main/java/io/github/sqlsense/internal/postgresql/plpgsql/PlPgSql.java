package io.github.sqlsense.internal.postgresql.plpgsql;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.scan.Masks;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.grammars.internal.PostgreSqlLexicon;
import io.github.sqlsense.internal.embedded.Embedded;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.util.List;

/** PL/pgSQL. It has a grammar and a lexicon as a dialect does, but no script is written in it. */
public final class PlPgSql implements Dialect {
    private static final Language LANGUAGE = Language.of(Profile.start(new PlPgSql(), Settings.DEFAULT));

    private PlPgSql() {}

    /** Parses a body, whose token stands at a position, and gives the SQL in it. */
    public static Embedded read(Source body, RoutineHead head, Position position, Settings settings) {
        Messages messages = new Messages(PlPgSql.class, settings.locale());
        Tokens tokens = Scanner.scanAll(
                Masks.apply(body.text(), settings),
                LANGUAGE.alphabet(),
                settings.templates(),
                settings.limits().maxStatementTokens());
        if (tokens.count() == 0) {
            return new Embedded(
                    head.body(),
                    List.of(),
                    new Diagnostic("unexpected-end", messages.format("no-block"), position),
                    null);
        }
        ParsedStatement parsed = new StatementParser(LANGUAGE, body, settings).parse(tokens);
        BlockRules rules = new BlockRules(body, head, messages);
        SqlPieces pieces = new SqlPieces(body, rules);
        parsed.program().walk(pieces);
        boolean lost = parsed.program().children().isEmpty();
        return new Embedded(
                head.body(),
                lost ? null : pieces.found(),
                parsed.error(),
                new Embedded.Block(LANGUAGE, body, head.parameters(), rules.error()));
    }

    @Override
    public String name() {
        return "plpgsql";
    }

    @Override
    public String title() {
        return "PL/pgSQL";
    }

    @Override
    public String parserClass() {
        return "io.github.sqlsense.antlr.plpgsql.PlPgSqlParser";
    }

    @Override
    public Lexicon lexicon() {
        return PostgreSqlLexicon.forBlocks(Profile.start(this, Settings.DEFAULT));
    }

    @Override
    public Naming naming() {
        return new Naming('"', Naming.Folding.LOWER_ASCII_UNLESS_QUOTED);
    }
}
