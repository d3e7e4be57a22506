package io.github.sqlsense.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadmeTest {
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern PRINTED = Pattern.compile("(?m)// prints (.*)$");

    /** The examples are the body of one method, and each "// prints" comment is a line of its output. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/ast.md", "docs/rewrite.md"})
    void theJavaExamplesCompileRunAndPrintWhatTheySay(String page, @TempDir Path folder)
            throws IOException, InterruptedException {
        String code = JAVA.matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(block -> block.group(1))
                .collect(joining());
        String imports = code.lines().filter(line -> line.startsWith("import ")).collect(joining("\n"));
        String body = code.lines().filter(line -> !line.startsWith("import ")).collect(joining("\n"));
        Path source = folder.resolve("Readme.java");
        Files.writeString(
                source, imports + "\nclass Readme { public static void main(String[] args) {\n" + body + "\n}}");

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
                .redirectErrorStream(true)
                .start();
        List<String> output = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).as("%s", output).isZero();
        assertThat(output)
                .isNotEmpty()
                .isEqualTo(PRINTED.matcher(code)
                        .results()
                        .map(line -> line.group(1))
                        .toList());
    }
}
