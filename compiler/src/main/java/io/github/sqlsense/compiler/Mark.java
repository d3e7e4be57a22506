package io.github.sqlsense.compiler;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The releases or the setting that a piece of syntax needs, as docs/grammars.md writes it.
 *
 * @param name how the tables name it; the runtime's {@code Mark} reads that
 * @param isDefault whether a dialect with no release and no setting has the syntax
 */
record Mark(String name, boolean isDefault) {
    private static final String VERSION = "\\d+(?:\\.\\d+)*";
    private static final Pattern FORM = Pattern.compile("(?<from>(?:since|after) " + VERSION + " )?"
            + "(?<to>(?:before|until) " + VERSION + " )?"
            + "(?<setting>with(?:out)? [A-Z_]+ )?"
            + "(?<sign>[-+]default )?");

    /** Reads what follows the {@code @} of a mark's comment. */
    static Mark of(String text, String place) {
        String[] parts = text.split(":", 2);
        Matcher form = FORM.matcher(parts[0].strip() + " ");
        if (!form.matches() || parts[0].strip().matches("[-+]default") || text.contains("|") || text.contains("\n")) {
            throw new GrammarException(place + ": '" + text + "' is no mark. Write one as in 'since 3.0', 'after 406',"
                    + " 'before 8.0: the query cache', 'until 2.3' or 'with PIPES_AS_CONCAT'");
        }
        String sign = form.group("sign");
        boolean inDefaultRelease = sign == null ? form.group("to") == null : sign.startsWith("+");
        String conditions = parts[0].replaceAll("[-+]default", "").strip();
        String name = (inDefaultRelease ? "+" : "-") + conditions + (parts.length > 1 ? ":" + parts[1].strip() : "");
        return new Mark(name, inDefaultRelease && !conditions.contains("with "));
    }
}
