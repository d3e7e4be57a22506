package io.github.sqlsense.internal;

import io.github.sqlsense.completion.Completion;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.SourceMap;
import io.github.sqlsense.internal.embedded.BlockCompletion;
import io.github.sqlsense.internal.embedded.Embedded;
import io.github.sqlsense.internal.embedded.Embedded.Piece;
import io.github.sqlsense.internal.embedded.Embedded.Role;
import io.github.sqlsense.internal.embedded.StatementReader;
import io.github.sqlsense.internal.template.TemplatedScript;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the SQL that a caret is in, through a template's branches and into bodies, and completes there. A word typed at
 * the caret shows where it ends up.
 */
public final class CaretSql {
    /** Completes in one text of plain SQL. */
    @FunctionalInterface
    public interface Completer {
        Completion at(Source text, int caret);
    }

    private static final String MARK = "zq_caret_";
    private static final Completion NOTHING = new Completion(List.of(), List.of(), false, List.of());

    private final Language language;
    private final Settings settings;
    private final Completer completer;

    public CaretSql(Language language, Settings settings, Completer completer) {
        this.language = language;
        this.settings = settings;
        this.completer = completer;
    }

    public Completion complete(Source source, int caret) {
        if (source.text().length() > settings.limits().maxLength()
                || source.text().contains(MARK)) {
            return completer.at(source, caret);
        }
        Source rendered = settings.templates()
                ? new TemplatedScript(language, marked(source, caret), settings).sqlWith(MARK)
                : null;
        // What a macro writes stands at its call, where nothing can be typed.
        rendered = rendered != null && rendered.rootStart(rendered.text().indexOf(MARK)) == caret ? rendered : null;
        Completion plain = rendered == null ? completer.at(source, caret) : atMark("", rendered);
        return plain.equals(NOTHING) ? inside("", rendered == null ? marked(source, caret) : rendered) : plain;
    }

    /** Completes in the SQL that a statement holds as text. {@code before} is the script that runs ahead of it. */
    private Completion inside(String before, Source marked) {
        int mark = marked.text().indexOf(MARK);
        StatementReader reader = new StatementReader(language, marked, settings);
        while (reader.next()) {
            int start = reader.tokens().start(0);
            for (Embedded embedded : reader.embedded()) {
                if (reader.tokens().end(embedded.anchor()) > mark && embedded.holds(MARK)) {
                    return inside(before + marked.text().substring(0, Math.min(start, mark)) + "\n;\n", embedded);
                }
            }
        }
        return NOTHING;
    }

    private Completion inside(String before, Embedded embedded) {
        StringBuilder earlier = new StringBuilder(before);
        Embedded.Block block = embedded.block();
        Set<String> variables = new LinkedHashSet<>(block == null ? List.of() : block.parameters());
        Completion sql = NOTHING;
        for (Piece piece : embedded.pieces() == null ? List.<Piece>of() : embedded.pieces()) {
            String text = piece.text().text();
            if (text.contains(MARK) && piece.role() != Role.UNREAD) {
                sql = piece.role() == Role.VARIABLE ? NOTHING : atMark(earlier.toString(), piece.text());
                sql = sql.equals(NOTHING) ? inside(earlier.toString(), piece.text()) : sql;
                break;
            } else if (piece.role() == Role.VARIABLE) {
                variables.add(text);
            } else if (piece.role() == Role.STATEMENTS && text.regionMatches(true, 0, "CREATE", 0, 6)) {
                earlier.append(text).append("\n;\n");
            }
        }
        return block == null ? sql : BlockCompletion.add(sql, block, variables, MARK, settings);
    }

    private Completion atMark(String before, Source marked) {
        String text = marked.text();
        int mark = text.indexOf(MARK);
        int end = mark + MARK.length();
        // The space keeps the caret's place where the next thing in the text comes from further on.
        Source unmarked = new SourceMap(marked)
                .put(before, 0, 0)
                .copy(0, mark)
                .put(end < text.length() && language.alphabet().continuesWord(text.charAt(end)) ? "" : " ", mark, end)
                .copy(end, text.length())
                .source();
        return completer.at(unmarked, before.length() + mark);
    }

    private static Source marked(Source source, int caret) {
        return new SourceMap(source)
                .copy(0, caret)
                .put(MARK, caret, caret)
                .copy(caret, source.text().length())
                .source();
    }
}
