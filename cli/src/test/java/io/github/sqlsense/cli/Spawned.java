package io.github.sqlsense.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The command in a process of its own. */
record Spawned(Process process) implements AutoCloseable {
    static Spawned start(String... args) throws IOException {
        return start(Map.of(), args);
    }

    static Spawned start(Map<String, String> environment, String... args) throws IOException {
        return new Spawned(builder(environment, args)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start());
    }

    /** Runs it to its end. It must write little to standard error, which is read last. */
    static Cli run(Map<String, String> environment, String... args) throws IOException, InterruptedException {
        try (Spawned run = new Spawned(builder(environment, args).start())) {
            String out = new String(run.process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            String err = new String(run.process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Cli(run.process.waitFor(), out, err);
        }
    }

    private static ProcessBuilder builder(Map<String, String> environment, String... args) {
        ProcessBuilder builder = new ProcessBuilder(command(args));
        builder.environment().keySet().removeIf(name -> name.matches("SQLSENSE_(JDBC_.*|TRUSTED)"));
        builder.environment().putAll(environment);
        return builder;
    }

    static List<String> command(String... args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        return command;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
