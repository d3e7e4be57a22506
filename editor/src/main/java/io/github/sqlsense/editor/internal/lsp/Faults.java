package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.protocol.internal.Labels;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The faults of one version of a document, as diagnostics and quick fixes. */
record Faults(Document document, List<Diagnostic> faults) {
    PublishDiagnosticsParams published() {
        return new PublishDiagnosticsParams(
                document.uri(), faults.stream().map(this::diagnostic).toList(), document.version());
    }

    /** One warning on the first line, so that a document that could not be checked does not look clean. */
    static PublishDiagnosticsParams notChecked(Document document, String reason) {
        Range line = new Range(document.position(0), document.position(document.lineEnd(0)));
        var warning =
                new org.eclipse.lsp4j.Diagnostic(line, reason, DiagnosticSeverity.Warning, "sqlsense", "not-checked");
        return new PublishDiagnosticsParams(document.uri(), List.of(warning), document.version());
    }

    /** The fixes of the faults that touch a range. */
    List<CodeAction> fixes(Range range) {
        int start = document.index(range.getStart());
        int end = document.index(range.getEnd());
        List<CodeAction> actions = new ArrayList<>();
        for (Diagnostic fault : faults) {
            if (fault.position().startIndex() <= end
                    && start <= fault.position().endIndex() + 1) {
                fault.fixes().forEach(fix -> actions.add(action(fault, fix)));
            }
        }
        return actions;
    }

    private CodeAction action(Diagnostic fault, Fix fix) {
        CodeAction action = new CodeAction(
                title(document.text(fix.position()).strip(), fix.replacement().strip()));
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(diagnostic(fault)));
        action.setIsPreferred(fix.equals(fault.fixes().get(0)));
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

    private org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic fault) {
        return new org.eclipse.lsp4j.Diagnostic(
                document.range(fault.position()), fault.message(), DiagnosticSeverity.Error, "sqlsense", fault.code());
    }
}
