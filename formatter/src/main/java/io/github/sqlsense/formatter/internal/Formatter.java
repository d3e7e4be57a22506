package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.StatementParser;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.formatter.FormatOptions;
import io.github.sqlsense.splitter.internal.Splitter;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Formats a script, one statement at a time. The result is scanned again, and a statement whose tokens would read
 * otherwise is left as it was, so that a flaw in a layout can never change what a script does.
 */
public final class Formatter {
    /**
     * A statement, and the gap before it.
     *
     * @param laidOut its new text, or null if it stays as written
     * @param tokens a digest of its tokens
     */
    private record Piece(
            Gap before, int start, int end, @Nullable String laidOut, long tokens) {
        Piece asWritten() {
            return new Piece(before, start, end, null, tokens);
        }
    }

    private final Language language;
    private final String text;
    private final Settings settings;
    private final FormatOptions options;
    private final String lineEnd;
    private final GapReader gaps;
    private final List<Piece> pieces = new ArrayList<>();

    private Formatter(Language language, String text, Settings settings, FormatOptions options) {
        this.language = language;
        this.text = text;
        this.settings = settings;
        this.options = options;
        int firstLineEnd = Source.lineEnd(text, 0);
        lineEnd = text.startsWith("\r\n", firstLineEnd) ? "\r\n" : text.startsWith("\r", firstLineEnd) ? "\r" : "\n";
        gaps = new GapReader(text, language.alphabet());
    }

    public static String format(Language language, String text, Settings settings, FormatOptions options) {
        if (text.length() > settings.limits().maxLength()) {
            return text;
        }
        Formatter formatter = new Formatter(language, text, settings, options);
        Gap tail = formatter.layOut();
        String result = formatter.assemble(tail);
        result = result != null ? result : formatter.assemble(tail);
        return result != null ? result : text;
    }

    /** Lays out each statement, and returns the gap after the last. */
    private Gap layOut() {
        Splitter splitter = new Splitter(language, text, settings, gaps);
        StatementParser parser = new StatementParser(language, new Source(text), settings);
        Spacing spacing = new Spacing(language.types());
        int end = 0;
        while (splitter.next()) {
            Tokens tokens = splitter.tokens();
            int start = tokens.start(0);
            Gap before = gaps.read(end, start);
            end = tokens.end(tokens.count() - 1);
            String laidOut = null;
            ParsedStatement parsed = hasRawText(tokens) || gaps.hasPrefixedLine(start) ? null : parser.parse(tokens);
            if (parsed != null && parsed.error() == null && !isClientCommand(parsed.program())) {
                Leaves leaves = new Leaves(parsed.program(), gaps, spacing, options);
                laidOut = Printer.print(
                        leaves, Plan.breaksOf(parsed.program(), leaves, options.commas()), options, lineEnd);
            }
            pieces.add(new Piece(before, start, end, laidOut, digest(text, tokens)));
        }
        return gaps.read(end, text.length());
    }

    private static boolean hasRawText(Tokens tokens) {
        return IntStream.range(0, tokens.count()).anyMatch(index -> tokens.kind(index) == TokenKind.RAW);
    }

    /** A client reads its commands by the line. */
    private static boolean isClientCommand(SqlNode program) {
        return program.parts().stream().anyMatch(statement -> statement.part(SqlRule.CLIENT_COMMAND) != null);
    }

    /** The script; or null if a statement would read otherwise, which is from then on left as written. */
    private @Nullable String assemble(Gap tail) {
        Page page = new Page(lineEnd);
        int[] starts = new int[pieces.size()];
        Piece previous = null;
        for (int index = 0; index < starts.length; index++) {
            Piece piece = pieces.get(index);
            writeBetween(page, previous, piece);
            starts[index] = page.length();
            page.write(piece.laidOut() != null ? piece.laidOut() : text.substring(piece.start(), piece.end()));
            previous = piece;
        }
        if (previous == null || previous.laidOut() == null || tail.pinned()) {
            page.write(text.substring(previous == null ? 0 : previous.end()));
        } else {
            page.write(new Gap(tail.remarks(), Separator.LINE, tail.pinned()), 0, 0);
        }
        String result = page.toString();
        Map<Integer, Long> found = new HashMap<>();
        for (Splitter splitter = new Splitter(language, result, settings); splitter.next(); ) {
            found.put(splitter.tokens().start(0), digest(result, splitter.tokens()));
        }
        boolean same = found.size() == starts.length;
        for (int index = 0; index < starts.length; index++) {
            if (!Long.valueOf(pieces.get(index).tokens()).equals(found.get(starts[index]))) {
                pieces.set(index, pieces.get(index).asWritten());
                same = false;
            }
        }
        return same ? result : null;
    }

    /**
     * Each statement starts a line, and a blank line follows one of several lines. A gap that holds more than comments
     * stays as it is: a blank line before the rows of COPY would be a row.
     */
    private void writeBetween(Page page, @Nullable Piece previous, Piece next) {
        Gap gap = next.before();
        if (gap.pinned() || next.laidOut() == null || (previous != null && previous.laidOut() == null)) {
            String written = text.substring(previous == null ? 0 : previous.end(), next.start());
            boolean unindents = next.laidOut() != null && gap.last().endsLine();
            page.write(
                    unindents
                            ? written.substring(0, Math.max(written.lastIndexOf('\n'), written.lastIndexOf('\r')) + 1)
                            : written);
        } else if (previous == null) {
            List<Gap.Remark> remarks = new ArrayList<>(gap.remarks());
            if (!remarks.isEmpty()) {
                remarks.set(0, new Gap.Remark(Separator.GLUE, remarks.get(0).text()));
                page.write(new Gap(remarks, gap.last(), gap.pinned()), 0, 0);
            }
        } else {
            String before = Objects.requireNonNull(previous.laidOut());
            boolean isLong = Source.lineEnd(before, 0) < before.length();
            page.write(
                    gap.loosened(Math.max(0, gap.firstLineEnd()), isLong ? Separator.BLANK_LINE : Separator.LINE),
                    0,
                    0);
        }
    }

    /** A digest of the tokens' types and texts, in which the letter case of keywords does not count. */
    private static long digest(String script, Tokens tokens) {
        long digest = 0;
        for (int index = 0; index < tokens.count(); index++) {
            digest = digest * 1_000_003 + tokens.type(index);
            boolean spelledByType = tokens.kind(index) == TokenKind.KEYWORD;
            for (int at = tokens.start(index); !spelledByType && at < tokens.end(index); at++) {
                digest = digest * 1_000_003 + script.charAt(at);
            }
        }
        return digest;
    }
}
