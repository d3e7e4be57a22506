package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.parse.Machine;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.core.internal.tree.TreeBuilder;
import io.github.sqlsense.internal.Languages;
import io.github.sqlsense.splitter.internal.Splitter;
import io.github.sqlsense.syntax.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The quick ways of the scanner and the machine give what their plain ways give. */
class QuickPathsTest {
    private static List<String> texts(String dialect) {
        List<String> texts = new ArrayList<>(Examples.valid(dialect));
        texts.addAll(Mutants.of(dialect, Integer.getInteger("sqlsense.mutants", 1500)));
        return texts;
    }

    /** A scanner with a sink asks the readers about every token. */
    private static List<String> scan(Language language, String text, Scanner.Sink sink) {
        Tokens tokens = new Tokens(4, Integer.MAX_VALUE);
        Scanner scanner = new Scanner(text, language.alphabet(), false, tokens, sink);
        while (scanner.scan() != Scanner.Stop.TEXT_END) {}
        return IntStream.range(0, tokens.count())
                .mapToObj(at -> language.types().name(tokens.type(at)) + " " + tokens.kind(at) + " " + tokens.start(at)
                        + "-" + tokens.end(at))
                .toList();
    }

    @EveryDialect
    void tokensThatNoReaderIsAskedAboutAreScannedTheSame(String dialect) {
        Language language = Languages.named(dialect);
        List<String> texts = texts(dialect);
        for (int type = 0; type < language.types().count(); type++) {
            String word = language.types().name(type);
            texts.add("SELECT %1$s, %1$s (a), %1$s.a, @@%1$s, x%1$s, %1$s'a', %1$sé, a.%1$s, a.%1$s'a'; CASE %1$s"
                    .formatted(word));
        }
        for (char first = '!'; first <= '~'; first++) {
            for (char second = ' '; second <= '~'; second++) {
                texts.add("SELECT a %1$s%2$s 1".formatted(first, second));
            }
            texts.add("SELECT 123456789%1$s, 2147483648%1$s, a%1$s".formatted(first));
            texts.add("SELECT %1$sa%1$s, %1$sa%1$s%1$sb%1$s, %1$sa\\%1$s, %1$s".formatted(first));
        }
        for (int blanks = 2010; blanks < 2050; blanks++) {
            texts.add("SELECT" + " ".repeat(blanks) + "@@max <= 12.5 + 'a''b' FROM tables");
        }
        for (String text : texts) {
            assertThat(scan(language, text, null))
                    .as(text)
                    .isEqualTo(scan(language, text, (type, kind, start, end) -> {}));
        }
    }

    @EveryDialect
    void learntMovesGiveTheSameVerdictAndTreeAsSingleSteps(String dialect) {
        Language language = Languages.named(dialect);
        Machine machine = language.parser().machine(Limits.DEFAULT.maxNesting());
        int compared = 0;
        for (String text : texts(dialect)) {
            Tokens tokens = Scanner.scanAll(text, language.alphabet(), false, Integer.MAX_VALUE);
            TreeBuilder quick = new TreeBuilder(new Source(text), language, tokens, null);
            TreeBuilder plain = new TreeBuilder(new Source(text), language, tokens, null);
            Machine.Outcome outcome = machine.runLearnt(tokens.types(), quick.started());
            if (outcome != null) {
                assertThat(machine.run(tokens.types(), false, plain)).as(text).isEqualTo(outcome);
            }
            if (outcome == Machine.Outcome.ACCEPTED) {
                assertThat(quick.tree()).as(text).hasToString(plain.tree().toString());
                compared++;
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(Examples.valid(dialect).size() / 2);
    }

    @EveryDialect
    void skimmingEndsAtTheEndOfAStatementAndKeepsEveryCreate(String dialect) {
        Language language = Languages.named(dialect);
        List<String> texts = texts(dialect);
        for (char sign = '!'; sign <= '~'; sign++) {
            for (String shape : List.of("%1$s", "%1$s%1$s", "%1$s*", "'%1$s'", "\"%1$s\"", "`%1$s`", "%1$sa%1$s")) {
                texts.add("SELECT " + shape.formatted(sign) + " ; b %1$s%1$s\n c".formatted(sign));
            }
        }
        texts.add("SELECT a FROM t\nCreate TABLE u (b INT)");
        int skimmed = 0;
        for (String text : texts) {
            String before = "\nSELECT 0;\n" + text + ";";
            String script = before + "\nSELECT 1;\nSELECT 2";
            List<Integer> whole = new ArrayList<>();
            List<Integer> brief = new ArrayList<>();
            int all = landmarks(new Splitter(language, script, Settings.DEFAULT), whole);
            int kept = landmarks(new Splitter(language, script, Settings.DEFAULT).skimmingUpTo(before.length()), brief);
            assertThat(whole).as(text).containsSubsequence(brief);
            // Only the starts and ends of statements that hold no CREATE may be missing, and only before the caret.
            assertThat(brief)
                    .as(text)
                    .containsAll(whole.stream()
                            .filter(place -> place < 0 || place >= before.length())
                            .toList());
            skimmed += kept + 3 < all ? 1 : 0;
        }
        assertThat(skimmed).isGreaterThan(100);
    }

    /**
     * Notes where each statement starts and ends and where a CREATE stands, as a negative number, and gives the count
     * of the tokens.
     */
    private static int landmarks(Splitter splitter, List<Integer> places) {
        int count = 0;
        for (Tokens tokens = splitter.tokens(); splitter.next(); count += tokens.count()) {
            places.addAll(List.of(tokens.start(0), tokens.end(tokens.count() - 1)));
            for (int at = 0; at < tokens.count(); at++) {
                if (tokens.type(at) == splitter.language().types().type("CREATE")) {
                    places.add(-tokens.start(at));
                }
            }
        }
        return count;
    }
}
