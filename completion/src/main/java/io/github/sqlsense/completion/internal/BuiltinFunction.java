package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.Builtins;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Signature;
import io.github.sqlsense.core.internal.profile.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What completion shows and asks of a built-in function, worked out once, because one answer may list a thousand.
 *
 * @param keyword its name in upper case
 * @param snippet its call with a tab stop; null if it is written without brackets
 * @param documentation what it does, and its signatures if it has several
 * @param takesWindow whether OVER may follow a call
 * @param needsWindow whether OVER must
 */
record BuiltinFunction(
        String name,
        String keyword,
        @Nullable String snippet,
        String detail,
        @Nullable String documentation,
        boolean givesValue,
        boolean givesRows,
        boolean takesWindow,
        boolean needsWindow) {
    private record All(List<BuiltinFunction> functions) {}

    /** Those that an editor may offer. */
    static List<BuiltinFunction> of(Language language) {
        return language.derived(All.class, BuiltinFunction::read).functions();
    }

    private static All read(Language language) {
        return new All(Builtins.of(language.dialect()).functions().entrySet().stream()
                .filter(entry ->
                        entry.getValue().stream().anyMatch(signature -> isOffered(signature, language.profile())))
                .map(entry -> of(entry.getKey(), entry.getValue()))
                // Most are ranked by their length, and a list that is nearly in order sorts quickly.
                .sorted(Comparator.comparingInt(function -> function.name().length()))
                .toList());
    }

    private static boolean isOffered(Signature signature, Profile profile) {
        String since = signature.flag("since");
        return !signature.isHidden() && (since == null || profile.isAtLeast(since));
    }

    private static BuiltinFunction of(String name, List<Signature> signatures) {
        List<String> texts = signatures.stream().map(Signature::text).toList();
        Set<String> kinds = signatures.stream().map(Signature::kind).collect(Collectors.toSet());
        boolean takesNothing = texts.stream().allMatch(text -> text.startsWith("()", name.length()));
        String call = name.replace("$", "\\$") + (takesNothing ? "()$0" : "($0)");
        String documentation =
                (signatures.get(0).description() + "\n" + (texts.size() == 1 ? "" : String.join("\n", texts))).strip();
        return new BuiltinFunction(
                name,
                name.toUpperCase(Locale.ROOT),
                signatures.stream().anyMatch(Signature::niladic) ? null : call,
                texts.get(0),
                documentation.isEmpty() ? null : documentation,
                !kinds.equals(Set.of("table")),
                kinds.contains("table"),
                kinds.contains("window") || kinds.contains("aggregate"),
                kinds.equals(Set.of("window")));
    }

    boolean isBare() {
        return snippet == null;
    }
}
