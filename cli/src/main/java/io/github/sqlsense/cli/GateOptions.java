package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.options.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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

    @Option(
            names = "--forbid",
            paramLabel = "OPERATION",
            split = ",",
            description = "Operations to refuse, such as drop,truncate. May be repeated.")
    List<String> forbid = new ArrayList<>();

    @Override
    public Options addTo(Options given) {
        Map<String, Value> severities = new LinkedHashMap<>();
        rules.forEach((code, severity) -> severities.put(code, Value.scalar("--rule: ", code, severity)));
        List<Value> operations = forbid.stream()
                .map(name -> Value.scalar("--forbid: ", "--forbid", name))
                .toList();
        // The flag wins over a project that has turned its rule off.
        Options forbidding = forbid.isEmpty()
                ? given
                : given.read(Keys.FORBID, Value.list("", "--forbid", operations))
                        .with(Keys.RULES, Map.of("forbidden-operation", "error"));
        return forbidding
                .with(Keys.WARNINGS, warnings)
                .read(Keys.RULES, Value.table("", "--rule", severities))
                .with(Keys.IGNORE_COMMENTS, ignoreComments);
    }
}
