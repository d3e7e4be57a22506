package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspCommandTest {
    private static final TextDocumentIdentifier JOB = new TextDocumentIdentifier("untitled:job");

    @Test
    @SuppressWarnings("FutureReturnValueIgnored")
    void servesAClientFromStartToExit(@TempDir Path folder) throws Exception {
        Path ddl = Files.writeString(
                folder.resolve("shop ddl.sql"), "CREATE TABLE orders (id INT, `金额` INT);\r\n", StandardCharsets.UTF_16);
        try (Spawned command = Spawned.start("lsp", "--dialect", "flink", "--ddl", ddl.toString())) {
            Editor editor = new Editor();
            Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                    editor,
                    command.process().getInputStream(),
                    command.process().getOutputStream());
            launcher.startListening();
            LanguageServer server = launcher.getRemoteProxy();
            InitializeParams params = new InitializeParams();
            params.setCapabilities(new ClientCapabilities());
            assertThat(server.initialize(params).get().getServerInfo().getName())
                    .isEqualTo("sqlsense");
            server.initialized(new InitializedParams());

            TextDocumentService texts = server.getTextDocumentService();
            texts.didOpen(new DidOpenTextDocumentParams(
                    new TextDocumentItem(JOB.getUri(), "sql", 1, "SELEC o.id\nFROM orders o")));
            fixTheOneFault(texts, editor);
            askAboutTheColumn(texts, ddl);

            server.shutdown().get();
            server.exit();
            assertThat(command.process().waitFor()).isZero();
        }
    }

    private static void fixTheOneFault(TextDocumentService texts, Editor editor) throws Exception {
        List<Diagnostic> faults = editor.published.take().getDiagnostics();
        assertThat(faults)
                .singleElement()
                .extracting(Diagnostic::getMessage)
                .asString()
                .contains("Did you mean SELECT?");
        TextEdit fix = texts.codeAction(
                        new CodeActionParams(JOB, faults.get(0).getRange(), new CodeActionContext(faults)))
                .get()
                .get(0)
                .getRight()
                .getEdit()
                .getChanges()
                .get(JOB.getUri())
                .get(0);
        texts.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(JOB.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(fix.getRange(), fix.getNewText()))));
        assertThat(editor.published.take()).isEqualTo(new PublishDiagnosticsParams(JOB.getUri(), List.of(), 2));
    }

    private static void askAboutTheColumn(TextDocumentService texts, Path ddl) throws Exception {
        Position afterDot = new Position(0, 9);
        assertThat(texts.hover(new HoverParams(JOB, afterDot))
                        .get()
                        .getContents()
                        .getRight()
                        .getValue())
                .isEqualToIgnoringCase("column id int of orders");
        assertThat(texts.definition(new DefinitionParams(JOB, afterDot))
                        .get()
                        .getLeft()
                        .get(0))
                .returns(ddl.toUri().toString(), location -> location.getUri())
                .returns(new Position(0, 21), location -> location.getRange().getStart());
        assertThat(texts.semanticTokensFull(new SemanticTokensParams(JOB)).get().getData())
                .hasSize(6 * 5)
                .startsWith(0, 0, 6);
        assertThat(texts.documentSymbol(new DocumentSymbolParams(JOB)).get()).hasSize(1);
        assertThat(texts.completion(new CompletionParams(JOB, afterDot))
                        .get()
                        .getRight()
                        .getItems())
                .extracting(CompletionItem::getLabel)
                .contains("id");
    }

    @Test
    void endsWithItsInput() {
        assertThat(Cli.run("", "lsp", "-d", "hive", "--stdio")).isEqualTo(new Cli(1, "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            lsp -d oracle                => Unknown dialect
            lsp -d hive --ddl absent.sql => absent.sql: no such file
            lsp -d hive --ddl -          => Standard input carries the protocol
            playground --port 70000      => --port must be from 0 to 65535
            playground -d oracle         => oracle
            """)
    void saysWhyItCannotStart(String arguments, String reason) {
        Cli run = Cli.run("", arguments.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }

    private static final class Editor implements LanguageClient {
        final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }

        @Override
        public void telemetryEvent(Object event) {}

        @Override
        public void showMessage(MessageParams message) {}

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void logMessage(MessageParams message) {}
    }
}
