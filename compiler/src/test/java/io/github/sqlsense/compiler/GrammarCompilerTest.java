package io.github.sqlsense.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small grammars in, tables and messages out. */
class GrammarCompilerTest {
    private static final String PLAIN = "TinyParser.tables";
    private static final String ALL = "TinyParser.releases.tables";

    @TempDir
    Path folder;

    /** The head of a file of tables. */
    private record Tables(int format, List<String> tokens, List<String> names) {}

    @Test
    void collectsTheTokensOfTheRulesThatAreReached() throws IOException {
        compile("statement : SKIP_ '<=>' Word # hop ; unused : NEVER ;");
        Tables tables = read(PLAIN);
        assertThat(tables.format()).isEqualTo(1);
        assertThat(tables.tokens())
                .startsWith("EndOfInput", "Word")
                .contains("SKIP", "<=>")
                .doesNotContain("NEVER");
        assertThat(tables.names()).contains("program", "statement", "hop").doesNotContain("unused");
        assertThat(output(ALL)).doesNotExist();
    }

    @Test
    void aMarkedGrammarGetsTablesForAllReleases() throws IOException {
        compile("statement : /*@since 2*/ FRESH | /*@before 2: the old way*/ old | USE plainKeyword ; old : STALE ;");
        assertThat(read(PLAIN).tokens()).contains("FRESH").doesNotContain("STALE");
        assertThat(read(ALL).tokens()).contains("FRESH", "STALE");
        assertThat(read(ALL).names()).contains("@+since 2", "@-before 2:the old way", "@!+since 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            statement : A {act();} ;                 ¦ has an action or a predicate
            statement : A .*? B ;                    ¦ has a non-greedy loop
            statement : A /*@since 2*/ B ;           ¦ TinyParser.g4:3: a mark must start an alternative
            statement : /*@from 2*/ A | B ;          ¦ 'from 2' is no mark
            statement : A (/*@before 2*/ B) ;        ¦ these brackets are empty
            """)
    void refusesWithTheReason(String rules, String reason) {
        assertThatThrownBy(() -> compile(rules)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            r : A | /*@before 2*/ '|' (B | C) # x ;     ¦ r : A ;            ¦ r : A | G '|' (B | C) # x ;
            r : /*@until 1*/ A | B ;                    ¦ r : B ;            ¦ r : G A | B ;
            r : A /*@with X*/ (B | C)* D ;              ¦ r : A D ;          ¦ r : A ( G (B | C))* D ;
            r : A (/*@before 2*/ B)? ;                  ¦ r : A ;            ¦ r : A ( G B)? ;
            r : /*@since 2*/ r '+' r | A ;              ¦ r : r '+' r | A ;  ¦ r : r G '+' r | A ;
            r : A (B | /*@before 2 +default*/) ;        ¦ r : A (B | ) ;     ¦ r : A (B | G G ) ;
            """)
    void aMarkStandsForTwoPlainGrammars(String marked, String byDefault, String gated) {
        MarkedText text = new MarkedText("Tiny.g4", marked);
        assertThat(withoutComments(text.byDefault())).isEqualToIgnoringWhitespace(byDefault);
        assertThat(withoutComments(text.withGates(mark -> "G"))).isEqualToIgnoringWhitespace(gated);
    }

    private static String withoutComments(String text) {
        return text.replaceAll("/\\*.*?\\*/", "");
    }

    private void compile(String rules) throws IOException {
        Path grammars = Files.createDirectories(folder.resolve("grammars/tiny"));
        Files.writeString(
                grammars.resolve("TinyParser.g4"),
                "parser grammar TinyParser;\nimport TinyKeywords; program : statement EOF ;\n" + rules);
        String words = rules.contains("FRESH") ? "ALWAYS | /*@since 2*/ FRESH" : "ALWAYS";
        Files.writeString(
                grammars.resolve("TinyKeywords.g4"), "parser grammar TinyKeywords; reservedWord : " + words + " ;");
        GrammarCompiler.main(new String[] {
            folder.resolve("grammars").toString(),
            "example",
            folder.resolve("target").toString(),
            "--tables-only"
        });
    }

    private Path output(String file) {
        return folder.resolve("target/classes/example/tiny").resolve(file);
    }

    private Tables read(String file) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(output(file)));
        int format = in.getInt();
        in.position(2 * Integer.BYTES);
        return new Tables(format, strings(in), strings(in));
    }

    private static List<String> strings(ByteBuffer in) {
        byte[] joined = new byte[in.getInt()];
        in.get(joined);
        return new String(joined, StandardCharsets.UTF_8).lines().toList();
    }
}
