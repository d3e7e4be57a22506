package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's set-up in a real Neovim, on a copy of the example project. */
class NeovimTest {
    private static final Pattern LUA = Pattern.compile("(?s)```lua\n(.*?)```");

    @Test
    void theManualsSetUpServesAProjectInTwoDialects(@TempDir Path folder) throws Exception {
        Set<Path> programs = new LinkedHashSet<>();
        for (Path program : Program.onPath("nvim")) {
            programs.add(program.toRealPath());
        }
        Tools.require(!programs.isEmpty(), "Neovim");
        for (Path nvim : programs) {
            assertThat(session(nvim, Files.createTempDirectory(folder, "home")).lines())
                    .as("%s", nvim)
                    .containsExactly(
                            "lake/jobs/new.sql: unknown-column",
                            "db/queries/new.sql: unknown-column",
                            "hover: column total numeric",
                            "definition: V1__orders.sql",
                            "signature: 1",
                            "completion: total",
                            "formatted: SELECT total::int, round(1.5, 0), note FROM orders",
                            "renamed: SELECT amount",
                            "in the DDL: amount numeric",
                            "in a query: sum(o.amount)",
                            "in the lake: sum(total)");
        }
    }

    private static String session(Path nvim, Path home) throws Exception {
        Path launcher = Files.writeString(
                home.resolve("sqlsense"), "#!/bin/sh\nexec '" + String.join("' '", Spawned.command()) + "' \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        boolean old = Program.run(home, List.of(nvim.toString(), "--version")).matches("(?s)NVIM v0\\.(\\d|10)\\..*");
        String setUp = LUA.matcher(Files.readString(Path.of("../docs/editor.md")))
                .results()
                .toList()
                .get(old ? 1 : 0)
                .group(1);
        Path init = Files.writeString(
                home.resolve("init.lua"), setUp.replace("/path/to/sqlsense/sqlsense", launcher.toString()));

        Path example = Path.of("../examples/shop");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve("shop").resolve(example.relativize(file)));
            }
        }
        Path script = Path.of("src/test/resources/neovim/session.lua").toAbsolutePath();
        return Program.run(
                home.resolve("shop"),
                List.of(
                        "env",
                        "XDG_CONFIG_HOME=" + home,
                        "XDG_DATA_HOME=" + home,
                        "XDG_STATE_HOME=" + home,
                        "XDG_CACHE_HOME=" + home,
                        nvim.toString(),
                        "--headless",
                        "-n",
                        "-u",
                        init.toString(),
                        "-c",
                        "autocmd VimEnter * ++nested luafile " + script));
    }
}
