package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.Failures;
import io.github.sqlsense.protocol.internal.Release;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code sqlsense} command. */
@Command(
        name = "sqlsense",
        description = "Understands the SQL of MySQL, PostgreSQL, Trino, Spark, Hive, Flink and Impala.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:clean", "1:faults found in the SQL", "2:could not run"},
        subcommands = {
            ValidateCommand.class,
            TokensCommand.class,
            SplitCommand.class,
            TreeCommand.class,
            AstCommand.class,
            EntitiesCommand.class,
            LineageCommand.class,
            CheckCommand.class,
            DescribeCommand.class,
            FormatCommand.class,
            RewriteCommand.class,
            CompleteCommand.class,
            SchemaCommand.class,
            BatchCommand.class,
            ServeCommand.class,
            LspCommand.class,
            PlaygroundCommand.class,
        })
public final class Main {
    static final int CLEAN = 0;
    static final int FAULTS = 1;
    static final int COULD_NOT_RUN = 2;

    final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs the command and exits. */
    public static void main(String[] args) {
        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                false,
                StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // MariaDB's driver would print a warning for each table that is not there.
        System.setProperty("mariadb.logging.disable", "true");
        System.exit(run(new Terminal(System.in, out, err, Terminal.isAttached()), args));
    }

    static int run(Terminal terminal, String... args) {
        int exit = execute(terminal, args);
        // This flushes, too.
        if (terminal.out().checkError()) {
            terminal.complain("The output could not be written: the disk is full, or its reader has gone.");
            return COULD_NOT_RUN;
        }
        return exit;
    }

    private static int execute(Terminal terminal, String... args) {
        try {
            return new CommandLine(new Main(terminal))
                    .setOut(Terminal.writer(terminal.out()))
                    .setErr(Terminal.writer(terminal.err()))
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, given) -> {
                        terminal.complain(String.valueOf(e.getMessage()));
                        String command = e.getCommandLine().getCommandSpec().qualifiedName();
                        terminal.err().println("See '" + command + " --help'.");
                        return COULD_NOT_RUN;
                    })
                    .setExecutionExceptionHandler((e, command, parsed) -> failed(terminal, e))
                    .execute(args);
        } catch (Error e) {
            // Left to Java, it would give the exit code that means faults in the SQL.
            return failed(terminal, e);
        }
    }

    private static int failed(Terminal terminal, Throwable failure) {
        terminal.complain(Failures.describe(failure));
        terminal.log(failure);
        return COULD_NOT_RUN;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"sqlsense " + Release.version()};
        }
    }
}
