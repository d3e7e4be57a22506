package io.github.sqlsense.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way to call a function or an operator, as a list has it. Its types are read only when it is called.
 *
 * @param name the function's name, as the list writes it
 * @param firstName the first of the names of its line
 * @param call what follows the name, up to the flags: {@code (text:string, start:int) -> string}
 * @param flags those of its section and then its own, with spaces between
 * @param typed whether it is of {@code signatures.txt}, and not the free text of {@code functions.txt}
 */
public record Signature(String name, String firstName, String call, String flags, String description, boolean typed) {
    private static final List<String> KINDS = List.of("scalar", "aggregate", "window", "table", "generator");
    private static final String ARROW = " -> ";

    /** Adds the lines of a {@code signatures.txt} or an {@code operators.txt}, by their lower-case names. */
    public static void readTyped(String text, Map<String, List<Signature>> into) {
        String section = "";
        String[] names = {};
        String description = "";
        for (String raw : text.split("\n", -1)) {
            String line = raw.strip();
            if (line.startsWith("[")) {
                section = line.substring(1, line.length() - 1);
            } else if (!line.isEmpty() && !line.equals("#") && !line.startsWith("# ")) {
                int dashes = indexOrEnd(line, " -- ");
                int semicolon = Math.min(indexOrEnd(line, " ; "), dashes);
                int head = Math.min(indexOrEnd(line, "("), indexOrEnd(line, ARROW));
                if (head > 0) {
                    names = line.substring(0, head).split(" ", -1);
                    description = line.substring(Math.min(dashes + " -- ".length(), line.length()));
                }
                String call = line.substring(Math.min(head, semicolon), semicolon);
                String flags = semicolon == dashes ? section : section + line.substring(semicolon + 2, dashes);
                for (String name : names) {
                    add(new Signature(name, names[0], call, flags, description, true), into);
                }
            }
        }
    }

    /** Adds the lines of a {@code functions.txt}: {@code aggregate sum(number) -> number}. */
    static void readPlain(List<String> lines, Map<String, List<Signature>> into) {
        for (String line : lines) {
            int space = indexOrEnd(line, " ");
            boolean kinded = List.of("aggregate", "window", "table").contains(line.substring(0, space))
                    && space + 1 < line.length()
                    && Character.isJavaIdentifierPart(line.charAt(space + 1));
            String rest = kinded ? line.substring(space + 1) : line;
            int head = Math.min(indexOrEnd(rest, "("), indexOrEnd(rest, " "));
            if (head > 0) {
                String kind = kinded ? line.substring(0, space) : "";
                String name = rest.substring(0, head);
                add(new Signature(name, name, rest.substring(head), kind, "", false), into);
            }
        }
    }

    private static void add(Signature signature, Map<String, List<Signature>> into) {
        into.computeIfAbsent(signature.name.toLowerCase(Locale.ROOT), name -> new ArrayList<>(1))
                .add(signature);
    }

    private static int indexOrEnd(String text, String sought) {
        int index = text.indexOf(sought);
        return index < 0 ? text.length() : index;
    }

    /** The last of its flags that names a kind. A generator is a table function that a select list may call. */
    public String role() {
        String role = "scalar";
        for (String flag : flags.split(" ", -1)) {
            role = KINDS.contains(flag) ? flag : role;
        }
        return role;
    }

    /** {@code scalar}, {@code aggregate}, {@code window} or {@code table}. */
    public String kind() {
        String role = role();
        return role.equals("generator") ? "table" : role;
    }

    /** The value of its last flag of the form {@code key=value}, or null. */
    public @Nullable String flag(String key) {
        int start = (" " + flags).lastIndexOf(" " + key + "=");
        return start < 0 ? null : flags.substring(start + key.length() + 1).split(" ", 2)[0];
    }

    /** Whether the engine has it only for its own use, so that no editor should offer it. */
    public boolean isHidden() {
        return (" " + flags + " ").contains(" hidden ");
    }

    /** Whether the function is written without brackets. */
    public boolean niladic() {
        return !call.startsWith("(");
    }

    /** Its parameters, as the list writes them. */
    public List<String> parameters() {
        List<String> parameters = new ArrayList<>();
        int end = call.lastIndexOf(ARROW) - 1;
        int depth = 0;
        int from = 1;
        for (int at = 1; at <= end; at++) {
            char c = call.charAt(at);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if ((at == end || (c == ',' && depth == 0)) && at > from) {
                parameters.add(call.substring(from, at).strip());
                from = at + 1;
            }
        }
        return parameters;
    }

    /** Its result, as the list writes it; empty if the line has none. */
    public String result() {
        int arrow = call.lastIndexOf(ARROW);
        return arrow < 0 ? "" : call.substring(arrow + ARROW.length());
    }

    /** The call as an editor shows it: {@code round(number[, places]) -> double}. */
    public String text() {
        if (!typed) {
            return name + call;
        }
        StringBuilder shown = new StringBuilder();
        int open = 0;
        for (String parameter : parameters()) {
            boolean optional = parameter.endsWith("?") || parameter.endsWith("?...");
            open += optional ? 1 : 0;
            shown.append(optional ? "[" : "").append(shown.length() > (optional ? 1 : 0) ? ", " : "");
            shown.append(shownName(parameter)).append(parameter.endsWith("...") ? "..." : "");
        }
        String arguments = niladic() ? "" : "(" + shown + "]".repeat(open) + ")";
        return name + arguments + ARROW + shownResult();
    }

    private static String shownName(String parameter) {
        String name = parameter
                .replaceFirst("^const ", "")
                .split("[:<?.|=]", 2)[0]
                .replace("@", "")
                .replace("!", "");
        return name.length() == 1 && Character.isUpperCase(name.charAt(0)) ? "value" : name;
    }

    /** A result that depends on the arguments is shown by as much as is fixed. */
    private String shownResult() {
        String head = result().split("[(<]", 2)[0];
        boolean fixed = head.matches("[a-z][\\w ]*");
        if (kind().equals("table") && (!fixed || head.equals("struct"))) {
            return "table";
        }
        return !fixed ? "any" : result().matches("[a-z]+<[a-z, ]+>") ? result() : head;
    }
}
