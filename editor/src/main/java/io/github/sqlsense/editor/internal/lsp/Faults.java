package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.protocol.internal.Labels;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The faults of one version of a document, as diagnostics and quick fixes. */
record Faults(Document document, List<Finding> faults) {
    PublishDiagnosticsParams published() {
        return new PublishDiagnosticsParams(
                document.uri(), faults.stream().map(this::diagnostic).toList(), document.version());
    }

    /** The same with a warning on the first line, so that a document that could not be checked does not look clean. */
    PublishDiagnosticsParams notChecked(String reason) {
        Range line = new Range(document.position(0), document.position(document.lineEnd(0)));
        var warning =
                new org.eclipse.lsp4j.Diagnostic(line, reason, DiagnosticSeverity.Warning, "sqlsense", "not-checked");
        return new PublishDiagnosticsParams(
                document.uri(),
                Stream.concat(Stream.of(warning), faults.stream().map(this::diagnostic))
                        .toList(),
                document.version());
    }

    /** The fixes of the faults that touch a range. */
    List<CodeAction> fixes(Range range) {
        int start = document.index(range.getStart());
        int end = document.index(range.getEnd());
        List<CodeAction> actions = new ArrayList<>();
        for (Finding finding : faults) {
            Diagnostic fault = finding.diagnostic();
            if (fault.slip().startIndex() <= end && start <= fault.position().endIndex() + 1) {
                fault.fixes().forEach(fix -> actions.add(action(finding, fix)));
            }
        }
        return actions;
    }

    private CodeAction action(Finding fault, Fix fix) {
        CodeAction action = new CodeAction(
                title(document.text(fix.position()).strip(), fix.replacement().strip()));
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(diagnostic(fault)));
        action.setIsPreferred(fix.equals(fault.diagnostic().fixes().get(0)));
        TextEdit edit = new TextEdit(document.range(fix.position()), fix.replacement());
        action.setEdit(new WorkspaceEdit(Map.of(document.uri(), List.of(edit))));
        return action;
    }

    private static String title(String old, String replacement) {
        if (replacement.isEmpty()) {
            return old.isEmpty() ? "Mend the spacing" : "Remove '" + Labels.brief(old) + "'";
        }
        return (old.isEmpty() ? "Insert '" : "Change to '") + Labels.brief(replacement) + "'";
    }

    private org.eclipse.lsp4j.Diagnostic diagnostic(Finding finding) {
        Diagnostic fault = finding.diagnostic();
        return new org.eclipse.lsp4j.Diagnostic(
                document.range(fault.slip()),
                fault.message(),
                finding.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "sqlsense",
                fault.code());
    }
}
