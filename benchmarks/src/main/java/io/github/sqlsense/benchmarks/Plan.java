package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the command line asks for. */
record Plan(Path folder, List<Suite> suites, List<String> dialects, List<Contender> peers, boolean quick) {
    private static final List<Contender> PEERS =
            List.of(Contender.ENGINE, Contender.JSQLPARSER, Contender.DRUID, Contender.ANTLR);

    static Plan parse(List<String> args) {
        List<String> rest = new ArrayList<>(args);
        boolean quick = rest.removeIf("--quick"::equals);
        List<Suite> suites = take(rest, List.of(Suite.values()), Plan::word);
        List<Contender> peers = take(rest, PEERS, Plan::word);
        List<String> dialects = take(rest, Sql.dialects(), name -> name);
        for (String word : rest) {
            if (!Files.isDirectory(Path.of(word))) {
                throw new IllegalArgumentException("'" + word + "' is no folder, suite, dialect or peer.");
            }
        }
        if (rest.size() > 1) {
            throw new IllegalArgumentException("Give one folder, not " + rest + ".");
        }
        Path folder = Path.of(rest.isEmpty() ? System.getProperty("benchmarks.examples", ".") : rest.get(0));
        List<String> present = Sql.dialects().stream()
                .filter(dialect -> Files.isDirectory(folder.resolve(dialect)))
                .toList();
        return new Plan(
                folder,
                suites.isEmpty() ? List.of(Suite.values()) : suites,
                dialects.isEmpty() ? present : dialects,
                peers.isEmpty() ? PEERS : peers,
                quick);
    }

    /** The choices that the words name, whose words are removed. */
    private static <T> List<T> take(List<String> words, List<T> choices, Function<T, String> name) {
        List<T> taken = new ArrayList<>();
        for (T choice : choices) {
            if (words.removeIf(name.apply(choice)::equalsIgnoreCase)) {
                taken.add(choice);
            }
        }
        return taken;
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static String usage() {
        return """
                Usage: benchmarks/run [--quick] [FOLDER] [SUITE...] [DIALECT...] [PEER...]
                  FOLDER   has a subfolder of .sql files for each dialect (default: the project's examples)
                  SUITE    %s
                  DIALECT  %s
                  PEER     %s
                Where no suite, dialect or peer is named, all are run.""".formatted(
                        Stream.of(Suite.values()).map(Plan::word).toList(),
                        Sql.dialects(),
                        PEERS.stream().map(Plan::word).toList());
    }

    /** The peers asked for that can read a dialect. */
    List<Contender> peers(String dialect) {
        return peers.stream()
                .filter(peer -> peer != Contender.ENGINE || Engines.canRun(dialect))
                .toList();
    }

    /** For a suite whose only target is beside Druid. */
    Plan besideDruid() {
        return new Plan(folder, suites, dialects, List.of(Contender.DRUID), quick);
    }

    /** How long each contender of a comparison runs before it is measured. */
    int warmUpSeconds() {
        return effort(3, 10);
    }

    /** An amount of work, by the kind of run. */
    int effort(int whenQuick, int whenFull) {
        return quick ? whenQuick : whenFull;
    }
}
