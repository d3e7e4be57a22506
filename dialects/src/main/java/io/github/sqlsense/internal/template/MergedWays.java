package io.github.sqlsense.internal.template;

import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.template.jinja.BranchSearch;
import io.github.sqlsense.core.internal.template.jinja.Rendering;
import io.github.sqlsense.core.internal.template.jinja.TableReference;
import io.github.sqlsense.core.internal.template.jinja.Template;
import io.github.sqlsense.core.internal.tree.Grafts;
import io.github.sqlsense.internal.embedded.StatementReader;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives the statements of all ways through a template in the order of the text, and then null. Those that only a later
 * way has are alternatives.
 */
final class MergedWays implements Supplier<@Nullable ParsedStatement> {
    /** What tells statements apart. */
    private record Identity(int start, String text) {
        static Identity of(Source sql, Tokens tokens) {
            return new Identity(
                    sql.rootStart(tokens.start(0)),
                    sql.text().substring(tokens.start(0), tokens.end(tokens.count() - 1)));
        }
    }

    private final class Way {
        final Source sql;
        final StatementReader reader;
        final OuterTables tables = new OuterTables(script);
        final boolean first = ways.isEmpty();
        final boolean mixed;
        boolean hasStatement;

        Way(Rendering rendering) {
            mixed = rendering.guessesSeveral();
            sql = script.withValues(rendering.sql());
            reader = script.reader(sql);
            hasStatement = reader.next();
        }

        int start() {
            return hasStatement ? sql.rootStart(reader.tokens().start(0)) : Integer.MAX_VALUE;
        }
    }

    private final TemplatedScript script;
    private final List<Way> ways = new ArrayList<>();
    private final Set<Identity> given = new HashSet<>();
    private final Map<Integer, Diagnostic> errorsGiven = new HashMap<>();
    private final Set<String> models = new HashSet<>();
    private final boolean several;
    private @Nullable Diagnostic misplacedTag;

    MergedWays(TemplatedScript script, Template template, BranchSearch search) {
        this.script = script;
        misplacedTag = script.misplacedTag(template);
        if (misplacedTag != null) {
            errorsGiven.put(misplacedTag.position().startIndex(), misplacedTag);
        }
        Map<String, Way> bySql = new LinkedHashMap<>();
        Set<TableReference> placed = new HashSet<>();
        for (Rendering rendering : search.ways()) {
            Way way = bySql.get(rendering.sql().text());
            if (way == null) {
                way = new Way(rendering);
                ways.add(way);
                bySql.put(rendering.sql().text(), way);
            }
            rendering.tables().stream().filter(placed::add).forEach(way.tables::add);
            if (rendering.mayRunMore() || !search.isComplete()) {
                ways.get(0).tables.addUnread();
            }
        }
        template.tables().stream().filter(placed::add).forEach(ways.get(0).tables::add);
        placed.forEach(table -> models.add(table.written(script::quoted)));
        several = ways.size() > 1;
    }

    @Override
    public @Nullable ParsedStatement get() {
        while (!ways.isEmpty()) {
            Way way = ways.stream().min(Comparator.comparingInt(Way::start)).orElseThrow();
            if (misplacedTag != null && misplacedTag.position().startIndex() <= way.start()) {
                ParsedStatement error = withoutSql(misplacedTag, false);
                misplacedTag = null;
                return error;
            }
            ParsedStatement statement = advance(way);
            if (statement != null) {
                return statement;
            }
        }
        return null;
    }

    /** The way's next statement; null if it is nothing new. */
    private @Nullable ParsedStatement advance(Way way) {
        if (!way.hasStatement) {
            ways.remove(way);
            ParsedStatement rest = withoutSql(null, !way.first);
            return way.tables.attachTo(rest.program(), Integer.MAX_VALUE) ? rest : null;
        }
        boolean known = several && !given.add(Identity.of(way.sql, way.reader.tokens())) && !way.first;
        ParsedStatement parsed = known ? null : way.reader.parseToBind();
        way.hasStatement = way.reader.next();
        if (parsed == null) {
            return null;
        }
        markModels(parsed.program());
        way.tables.attachTo(
                parsed.program(), way.hasStatement ? parsed.program().end() : Integer.MAX_VALUE);
        Diagnostic error = parsed.error();
        Diagnostic earlier =
                error == null ? null : errorsGiven.putIfAbsent(error.position().startIndex(), error);
        return new ParsedStatement(
                parsed.program(),
                earlier != null ? earlier : error,
                parsed.profile(),
                !way.first || earlier != null,
                !way.first && way.mixed,
                parsed.bodyFault());
    }

    /** Marks the names of tables that a tag wrote, and that are those of models. */
    private void markModels(SqlNode program) {
        for (SqlNode name : models.isEmpty() ? List.<SqlNode>of() : program.findAll(SqlRule.TABLE_NAME)) {
            if (models.contains(name.text()) && script.source().text().startsWith("{{", name.start())) {
                Grafts.markModel(name.findAll(SqlRule.TOKEN).get(0));
            }
        }
    }

    private ParsedStatement withoutSql(@Nullable Diagnostic error, boolean alternative) {
        int at = error == null ? 0 : error.position().startIndex();
        return new ParsedStatement(
                Grafts.node(SqlRule.PROGRAM, List.of(), script.source(), at, at),
                error,
                script.language().profile(),
                alternative,
                false,
                null);
    }
}
