package io.github.sqlsense.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import java.util.List;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formatting, signature help, folding, and what the editor says that it can take. */
class EditingTest {
    private static final FormattingOptions TABS = new FormattingOptions(8, false);

    @AutoClose
    private final TestEditor editor = new TestEditor(new SqlLanguageServer(Sql.spark()), new ClientCapabilities());

    @ParameterizedTest
    @ValueSource(
            strings = {"select  '😀',b from t;\r\n\r\n\r\n\r\nselect 2;\r\n", "SELECT 1;\n", "selec 1;\nselect  2", ""})
    void formatsAsTheLibraryDoes(String text) throws Exception {
        List<? extends TextEdit> edits = editor.texts
                .formatting(new DocumentFormattingParams(open(text), TABS))
                .get();
        assertThat(TestEditor.edited(text, edits)).isEqualTo(Sql.spark().format(text));
        assertThat(edits.isEmpty()).isEqualTo(Sql.spark().format(text).equals(text));
    }

    @Test
    void formatsOnlyTheStatementsInARange() throws Exception {
        String text = "select  1;\nselect  2;\nselect  3;\n";
        Range second = new Range(new Position(1, 3), new Position(2, 0));
        assertThat(TestEditor.edited(
                        text,
                        editor.texts
                                .rangeFormatting(new DocumentRangeFormattingParams(open(text), TABS, second))
                                .get()))
                .isEqualTo("select  1;\nSELECT 2;\nselect  3;\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            SELECT round(|                               => round 0
            SELECT ROUND (a, |) FROM t                   => round 1
            SELECT round(abs(1), |                       => round 1
            SELECT round(abs(|1), 2)                     => abs 0
            SELECT round(my_udf(1, 2, |                  => round 0
            SELECT round(length(',') /* , */ + (1|       => round 0
            SELECT concat(a, b, c, d, |                  => concat 0
            SELECT round((SELECT 1, |                    => none
            SELECT round(1)|                             => none
            SELECT round(1; SELECT |                     => none
            SELECT mine.round(|                          => none
            """)
    void helpsWithTheCallAroundTheCaret(String marked, String expected) throws Exception {
        SignatureHelp help = editor.texts
                .signatureHelp(
                        new SignatureHelpParams(open(marked.replace("|", "")), new Position(0, marked.indexOf('|'))))
                .get();
        SignatureInformation way = help == null ? null : help.getSignatures().get(help.getActiveSignature());
        assertThat(way == null ? "none" : way.getLabel().replaceFirst("\\(.*", " ") + help.getActiveParameter())
                .isEqualTo(expected);
        if (way != null) {
            assertThat(way.getParameters()
                            .get(help.getActiveParameter())
                            .getLabel()
                            .getLeft())
                    .matches("\\w+\\.*")
                    .matches(way.getLabel()::contains);
        }
    }

    @Test
    void foldsStatementsBracketsCasesAndComments() throws Exception {
        String text = """
                -- region daily
                -- one
                -- two
                WITH a AS (SELECT 1),
                b AS (
                  SELECT CASE
                    WHEN true THEN ')' END
                )
                TABLE b;
                /* three
                   four */
                -- endregion
                """;
        assertThat(editor.texts
                        .foldingRange(new FoldingRangeRequestParams(open(text)))
                        .get())
                .map(fold -> fold.getStartLine() + "-" + fold.getEndLine() + " " + fold.getKind())
                .containsExactly("0-11 region", "1-2 comment", "3-8 null", "4-6 null", "5-6 null", "9-10 comment");
    }

    @Test
    void anEditorGetsOnlyTheKindsThatItKnows() throws Exception {
        TextDocumentIdentifier job = open("WITH recent AS (SELECT 1) SELECT * FROM re");
        assertThat(editor.texts.documentSymbol(new DocumentSymbolParams(job)).get())
                .hasSize(2)
                .allMatch(symbol -> symbol.getLeft().getKind().getValue() <= 18);
        assertThat(editor.texts
                        .completion(new CompletionParams(job, new Position(0, 42)))
                        .get()
                        .getRight()
                        .getItems())
                .isNotEmpty()
                .allMatch(item -> item.getKind().getValue() <= 18);
    }

    @Test
    void anEditorThatTakesFixesOnlyAsCommandsGetsThose() throws Exception {
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCodeAction(new CodeActionCapabilities());
        try (TestEditor old =
                new TestEditor(new SqlLanguageServer(Sql.spark()), new ClientCapabilities(null, text, null))) {
            Range start = new Range(new Position(0, 0), new Position(0, 0));
            Command fix = old.texts
                    .codeAction(new CodeActionParams(
                            old.open("untitled:a", "SELEC 1"), start, new CodeActionContext(List.of())))
                    .get()
                    .get(0)
                    .getLeft();
            old.workspace
                    .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments()))
                    .get();
            assertThat(TestEditor.edited(
                            "SELEC 1", old.applied.remove().getChanges().get("untitled:a")))
                    .isEqualTo("SELECT 1");
        }
    }

    @Test
    void theFixIsOfferedOnAnEarlierWordThatIsTheSlip() throws Exception {
        Range inWord = new Range(new Position(0, 10), new Position(0, 10));
        var actions = editor.texts
                .codeAction(new CodeActionParams(open("SELECT a FORM t"), inWord, new CodeActionContext(List.of())))
                .get();
        assertThat(actions.get(0).getRight().getDiagnostics().get(0).getRange())
                .isEqualTo(new Range(new Position(0, 9), new Position(0, 13)));
    }

    private TextDocumentIdentifier open(String text) {
        return editor.open("untitled:job", text);
    }
}
