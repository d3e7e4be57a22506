package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Service;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "batch", description = "Serves JSON requests, one a line, from standard input.")
final class BatchCommand extends SqlCommand {
    @Mixin
    GateOptions gate = new GateOptions();

    @Override
    public Integer call() throws IOException {
        Service service = service();
        PrintStream out = main.terminal.out();
        // A request is held about eight times over while it is read and decoded.
        int longest =
                (int) Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 8);
        Lines lines = new Lines(main.terminal.in(), longest);
        while (lines.next() && !out.checkError()) {
            if (!lines.isBlank()) {
                service.serve(() -> Json.mapper().readTree(lines.bytes(), 0, lines.length()), out, main.terminal::log);
            }
        }
        return Main.CLEAN;
    }
}
