package io.github.sqlsense.internal.template;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.SourceMap;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.splitter.internal.Splitter;
import io.github.sqlsense.syntax.TokenKind;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts in the values of the placeholders that are not Jinja's. One without a value stays as it is. */
final class Substitution {
    private static final Pattern MARK = Pattern.compile(
            "\\$\\{(?<variable>[^{}]++)}"
                    + "|:(?<quote>['\"]?)(?<client>\\w++)\\k<quote>"
                    + "|(?:#\\{\\s*+|%\\()(?<bound>[\\w.]++)(?:\\)[sdf]|[^{}]*+})"
                    + "|\\$\\[(?<date>[^\\[\\]]++)]|\\$(?<dollar>\\w++)(?:\\$(?![\\w{\\[]))?|@(?<at>\\w++)@|\\{(?<brace>\\w++)}");

    private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?");

    private final Source source;
    private final String text;
    private final int maxLength;
    private final Variables variables;
    private final SourceMap out;
    private final StringBuilder statement = new StringBuilder();
    private int done;

    private Substitution(Source source, Settings settings) {
        this.source = source;
        text = source.text();
        maxLength = settings.limits().maxLength();
        variables = new Variables(settings.templateOptions().values());
        out = new SourceMap(source);
    }

    /** The script with its values, which is the same if none is used. */
    static Source apply(Language language, Source script, Settings settings) {
        Map<String, String> given = settings.templateOptions().values();
        VariableSetter setter = language.dialect() instanceof SubstitutingDialect own ? own.variableSetter() : null;
        if (given.isEmpty() && (setter == null || !setter.matters(script.text()))) {
            return script;
        }
        Source prepared = script;
        for (Pattern pattern : settings.templateOptions().patterns()) {
            prepared = new Substitution(prepared, settings).replace(pattern);
        }
        return new Substitution(prepared, settings).replace(new Splitter(language, prepared.text(), settings), setter);
    }

    private Source replace(Pattern pattern) {
        for (Matcher mark = pattern.matcher(text); mark.find(); ) {
            put(mark, variables.given(mark.groupCount() > 0 && mark.group(1) != null ? mark.group(1) : mark.group()));
        }
        return result();
    }

    private Source replace(Splitter splitter, @Nullable VariableSetter setter) {
        Matcher mark = MARK.matcher(text);
        while (splitter.next()) {
            Tokens tokens = splitter.tokens();
            int start = Math.max(done, tokens.start(0));
            statement.setLength(0);
            for (int index = 0; index < tokens.count(); index++) {
                TokenKind kind = tokens.kind(index);
                boolean quoted =
                        kind == TokenKind.STRING || kind == TokenKind.QUOTED_IDENTIFIER || kind == TokenKind.RAW;
                mark.region(tokens.start(index), tokens.end(index));
                while ((quoted || kind == TokenKind.TEMPLATE) && mark.find()) {
                    String value = valueOf(mark, quoted);
                    if (put(mark, value)) {
                        statement.append(text, start, mark.start()).append(value);
                        start = mark.end();
                    }
                }
            }
            if (setter != null) {
                setter.follow(
                        statement
                                .append(text, start, tokens.end(tokens.count() - 1))
                                .toString(),
                        variables);
            }
        }
        return result();
    }

    /** A driver and psql leave quotes alone, and write a constant where the others write the text itself. */
    private @Nullable String valueOf(Matcher mark, boolean inQuotes) {
        if (mark.group("variable") != null) {
            return variables.get(mark.group("variable").strip());
        }
        if (mark.group("client") != null) {
            String value = inQuotes ? null : variables.get(mark.group("client"));
            return value == null ? null : quoted(value, mark.group("quote"));
        }
        if (mark.group("bound") != null) {
            String value = inQuotes ? null : variables.given(mark.group("bound"));
            return value == null ? null : quoted(value, NUMBER.matcher(value).matches() ? "" : "'");
        }
        for (String form : new String[] {"date", "dollar", "at", "brace"}) {
            if (mark.group(form) != null) {
                return variables.given(mark.group(form));
            }
        }
        return null;
    }

    private static String quoted(String value, String quote) {
        return quote + value.replace(quote, quote + quote) + quote;
    }

    private boolean put(Matcher mark, @Nullable String value) {
        if (value == null || (long) out.length() + value.length() > maxLength) {
            return false;
        }
        out.copy(done, mark.start()).put(value, mark.start(), mark.end());
        done = mark.end();
        return true;
    }

    private Source result() {
        return done == 0 ? source : out.copy(done, text.length()).source();
    }
}
