package io.github.sqlsense.cli;

import io.github.sqlsense.core.internal.DisplayWidth;
import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.Review;
import java.io.PrintStream;
import java.util.List;

/** Shows diagnostics to a person: the place and the message, then the line with a marker under the fault. */
final class DiagnosticText {
    /** How much of a long line is shown on each side of the fault's start. */
    private static final int CONTEXT = 80;

    enum Colour {
        AUTO,
        ALWAYS,
        NEVER;

        boolean isOn(Terminal terminal) {
            return this == ALWAYS || (this == AUTO && terminal.attached() && System.getenv("NO_COLOR") == null);
        }
    }

    private final boolean coloured;

    DiagnosticText(boolean coloured) {
        this.coloured = coloured;
    }

    void print(PrintStream out, String file, String text, List<Diagnostic> errors) {
        print(out, file, text, new Review(errors, List.of()));
    }

    void print(PrintStream out, String file, String text, Review review) {
        for (Finding finding : Finding.of(review)) {
            Diagnostic diagnostic = finding.diagnostic();
            String colour = finding.isError() ? "1;31" : "1;33";
            Position position = diagnostic.position();
            String place = Printable.of(file) + ":" + position.startLine() + ":" + position.startColumn() + ":";
            String label = paint(colour, finding.severity() + "[" + diagnostic.code() + "]:");
            out.println(paint("1", place) + " " + label + " " + Printable.of(diagnostic.message()));
            printLine(out, text, diagnostic.slip(), colour);
        }
    }

    private void printLine(PrintStream out, String text, Position position, String colour) {
        int start = Math.min(position.startIndex(), text.length());
        int lineStart = start - (position.startColumn() - 1);
        int from = whole(text, Math.max(lineStart, start - CONTEXT));
        int to = start;
        while (to < text.length() && to < start + CONTEXT && !isLineEnd(text.charAt(to))) {
            to++;
        }
        to = whole(text, to);
        String before = (from > lineStart ? "…" : "") + shown(text, from, start);
        String after = shown(text, start, to) + (to < text.length() && !isLineEnd(text.charAt(to)) ? "…" : "");
        int marked = DisplayWidth.of(shown(text, start, Math.max(start, Math.min(to, position.endIndex() + 1))));
        String number = "  " + position.startLine();
        out.println(paint("34", number + " |") + " " + before + after);
        out.println(paint("34", " ".repeat(number.length()) + " |") + " " + " ".repeat(DisplayWidth.of(before))
                + paint(colour, "^".repeat(Math.max(1, marked))));
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** The index itself, or the one before if it would cut a character in two. */
    private static int whole(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    private static String shown(String text, int from, int to) {
        return Printable.of(text.substring(Math.min(from, to), to)).replace("\t", "    ");
    }

    private String paint(String style, String text) {
        return coloured ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
