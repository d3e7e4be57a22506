package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.options.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what {@code check} reports beside the engine's own faults. */
final class GateOptions implements Flags {
    @Option(
            names = "--warnings",
            negatable = true,
            description = "Also report what is probably wrong. The exit code stays.")
    @Nullable
    Boolean warnings;

    @Option(
            names = "--rule",
            paramLabel = "CODE[=SEVERITY]",
            mapFallbackValue = "error",
            description = "Give a rule a severity: error (default), warning or off. May be repeated.")
    Map<String, String> rules = new LinkedHashMap<>();

    @Option(
            names = "--ignore-comments",
            negatable = true,
            description = "Whether '-- sqlsense: ignore CODE' silences a fault. It does by default.")
    @Nullable
    Boolean ignoreComments;

    @Override
    public Options addTo(Options given) {
        Map<String, Value> severities = new LinkedHashMap<>();
        rules.forEach((code, severity) -> severities.put(code, Value.scalar("--rule: ", code, severity)));
        return given.with(Keys.WARNINGS, warnings)
                .read(Keys.RULES, Value.table("", "--rule", severities))
                .with(Keys.IGNORE_COMMENTS, ignoreComments);
    }
}
