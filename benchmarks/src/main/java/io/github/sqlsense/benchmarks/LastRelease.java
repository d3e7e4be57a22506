package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** This code beside the last release's, each in a class loader of its own and called in the same way. */
final class LastRelease {
    static final String JAR_PROPERTY = "benchmarks.release";

    private static final String WALK = "parse";
    private static final List<String> SERVICES = List.of("validate", WALK, "entities", "lineage");
    private static final Map<String, Double> MOST = Map.of("validate", 1.0, WALK, 1.0, "entities", 1.2, "lineage", 1.2);

    private LastRelease() {}

    private record Match(Timing.Work then, Timing.Work now, double most) {}

    static Table run(Plan plan, Samples samples) throws Exception {
        String jar = System.getProperty(JAR_PROPERTY, "");
        Table table = new Table(
                "Beside the last release",
                Files.isRegularFile(Path.of(jar))
                        ? "How many times as long this code takes: at most 1× for the first two, and 1.2× for the next two. Naming the engine's oldest release may make `validate` take 1.1× as long."
                        : "Not run: `.ci/api-check` builds the release's jar.",
                List.of("dialect", "`validate`", "`parse` and a walk", "`entities`", "`lineage`", "an older engine"));
        if (!Files.isRegularFile(Path.of(jar))) {
            return table;
        }
        ClassLoader then = loader(jar);
        ClassLoader now = loader(System.getProperty("java.class.path", "."));
        List<List<Match>> all = new ArrayList<>();
        for (String dialect : plan.dialects()) {
            all.add(matches(then, now, dialect, samples.valid(dialect, samples.size())));
        }
        Timing.warmUp(plan.effort(40, 150), () -> {
            for (Match match : all.stream().flatMap(List::stream).toList()) {
                Timing.alternate(1, 0, match.then(), match.now());
            }
        });
        for (int index = 0; index < all.size(); index++) {
            List<String> row = new ArrayList<>(List.of(plan.dialects().get(index)));
            for (Match match : all.get(index)) {
                double ratio = Timing.alternate(plan.effort(5, 11), 0, match.then(), match.now())
                        .ratio();
                row.add(Table.atMost(match.most(), ratio, "×"));
            }
            table.add(row);
        }
        return table;
    }

    private static List<Match> matches(ClassLoader then, ClassLoader now, String dialect, List<String> statements)
            throws Exception {
        List<Match> matches = new ArrayList<>();
        for (String service : SERVICES) {
            matches.add(new Match(
                    work(then, dialect, service, statements),
                    work(now, dialect, service, statements),
                    MOST.getOrDefault(service, 1.0)));
        }
        List<String> releases = Sql.dialect(dialect).releases();
        String older = releases.isEmpty() ? dialect : dialect + "@" + releases.get(0);
        Sql judge = Sql.dialect(older);
        List<String> both = statements.stream()
                .filter(text -> judge.validate(text).isEmpty())
                .toList();
        matches.add(new Match(work(now, dialect, "validate", both), work(now, older, "validate", both), 1.1));
        return matches;
    }

    private static Timing.Work work(ClassLoader loader, String dialect, String service, List<String> statements)
            throws ReflectiveOperationException {
        Class<?> type = loader.loadClass("io.github.sqlsense.Sql");
        Object sql = type.getMethod("dialect", String.class).invoke(null, dialect);
        Method call = type.getMethod(service, String.class);
        StatementReader reader = text -> call.invoke(sql, text);
        if (!service.equals(WALK)) {
            return () -> reader.readAll(statements);
        }
        Class<?> rules = loader.loadClass("io.github.sqlsense.syntax.SqlRule");
        Object token = rules.getField("TOKEN").get(null);
        Method tree = call.getReturnType().getMethod("tree");
        Method findAll = tree.getReturnType().getMethod("findAll", rules);
        StatementReader walker = text -> findAll.invoke(tree.invoke(reader.read(text)), token);
        return () -> walker.readAll(statements);
    }

    private static ClassLoader loader(String classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
    }
}
