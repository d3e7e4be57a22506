package io.github.sqlsense.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.Tool;
import org.antlr.v4.tool.Grammar;

/**
 * Turns grammars into the tables that the library runs, and into ANTLR's own Java parsers.
 *
 * <pre>GrammarCompiler GRAMMARS PACKAGE TARGET [--tables-only] [DIALECT…]</pre>
 *
 * <p>{@code GRAMMARS} has a folder for each dialect, and may have {@code common}; if not, the shared rules are those of
 * the library on the class path. The classes of dialect {@code d} go in {@code PACKAGE.d}. Under {@code TARGET},
 * sources go to {@code generated-sources/antlr4} and tables to {@code classes}. A grammar with release marks gets a
 * second file of tables, for all its releases.
 */
public final class GrammarCompiler {
    private static final String COMMON = "common";
    private static final String TABLES_ONLY = "--tables-only";

    private GrammarCompiler() {}

    /** Compiles each dialect whose grammar is newer than its tables. */
    public static void main(String[] args) throws IOException {
        if (args.length < 3) {
            throw new IllegalArgumentException(
                    "Usage: GrammarCompiler GRAMMARS PACKAGE TARGET [--tables-only] [DIALECT…]");
        }
        Path grammars = Path.of(args[0]);
        List<String> chosen = new ArrayList<>(List.of(args).subList(3, args.length));
        boolean withJava = !chosen.remove(TABLES_ONLY);
        Path target = Path.of(args[2]);
        Path common = Files.isDirectory(grammars.resolve(COMMON))
                ? grammars.resolve(COMMON)
                : SharedRules.unpack(target.resolve("grammars").resolve(COMMON));
        GrammarFiles.list(grammars).parallelStream()
                .filter(folder -> Files.isDirectory(folder) && !folder.endsWith(COMMON))
                .filter(folder -> chosen.isEmpty() || chosen.stream().anyMatch(folder::endsWith))
                .forEach(folder -> {
                    try {
                        compile(folder, common, args[1] + "." + folder.getFileName(), target, withJava);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private static void compile(Path folder, Path common, String javaPackage, Path target, boolean withJava)
            throws IOException {
        String packagePath = javaPackage.replace('.', '/');
        String root = GrammarFiles.rootName(folder);
        Path tables = target.resolve("classes").resolve(packagePath).resolve(root + ".tables");
        Path sources = target.resolve("generated-sources/antlr4").resolve(packagePath);
        Path compiler = ownLocation();
        if (isNewer(tables, folder, common, compiler)
                && (!withJava || isNewer(sources.resolve(root + ".java"), folder, common, compiler))) {
            return;
        }
        Path stage = target.resolve("grammars").resolve(folder.getFileName());
        Files.createDirectories(tables.getParent());
        GrammarFiles files = new GrammarFiles(folder, common, null);
        Path allReleases = tables.resolveSibling(root + ".releases.tables");
        Files.deleteIfExists(allReleases);
        if (files.isMarked()) {
            Gates gates = new Gates();
            GrammarFiles gated = new GrammarFiles(folder, common, gates);
            Grammar grammar = process(gated.stage(stage.resolve("releases")), sources, javaPackage, false);
            TableWriter.write(new StateTable(grammar, gated.tokens(), gates), gated.wordClasses(), allReleases);
        }
        Grammar grammar = process(files.stage(stage), sources, javaPackage, withJava);
        TableWriter.write(new StateTable(grammar, files.tokens(), new Gates()), files.wordClasses(), tables);
    }

    private static Grammar process(Path staged, Path sources, String javaPackage, boolean withJava) {
        Tool tool = new Tool(new String[] {
            "-lib",
            staged.resolveSibling("").toString(),
            "-o",
            sources.toString(),
            "-Xexact-output-dir",
            "-package",
            javaPackage,
            "-visitor",
            "-encoding",
            "UTF-8",
            "-Werror"
        });
        var tree = tool.parseGrammar(staged.toString());
        Grammar grammar = tool.createGrammar(tree);
        grammar.fileName = staged.toString();
        tool.process(grammar, withJava);
        if (tool.getNumErrors() > 0) {
            throw new GrammarException(staged.getFileName() + " has errors, listed above");
        }
        return grammar;
    }

    private static Path ownLocation() {
        var source = GrammarCompiler.class.getProtectionDomain().getCodeSource();
        return Path.of(URI.create(source.getLocation().toString()));
    }

    private static boolean isNewer(Path output, Path... inputs) throws IOException {
        if (!Files.exists(output)) {
            return false;
        }
        FileTime made = Files.getLastModifiedTime(output);
        for (Path input : inputs) {
            if (Files.exists(input)) {
                try (Stream<Path> files = Files.walk(input)) {
                    for (Path file : files.toList()) {
                        if (Files.getLastModifiedTime(file).compareTo(made) > 0) {
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }
}
