/** Gives Monaco the server's colours, completion, hovers, definitions, layout, errors and quick fixes. */
import { ask, toRange, type Fault, type Item, type Question } from "./api.js";
import { culprit, wording } from "./faults.js";

type Model = monaco.editor.ITextModel;

/** For "sql", Monaco would fetch its own tokenizer, which is not shipped. */
export const LANGUAGE = "sqlsense";

const KINDS: Record<string, keyof typeof monaco.languages.CompletionItemKind> = {
  keyword: "Keyword",
  column: "Field",
  field: "Field",
  alias: "Variable",
  variable: "Variable",
  cte: "Struct",
  table: "Class",
  view: "Interface",
  database: "Module",
  function: "Function",
  type: "TypeParameter",
  option: "Property",
  value: "Value",
  snippet: "Snippet",
};

export class Language {
  private readonly faults = new Map<Model, { version: number; errors: Fault[] }>();
  private readonly recoloured = new monaco.Emitter<void>();

  constructor(
    private readonly question: (model: Model) => Question,
    legend: string[],
    ddl: Model,
    failed: (reason: unknown) => void,
  ) {
    monaco.languages.register({ id: LANGUAGE });
    monaco.languages.setLanguageConfiguration(LANGUAGE, {
      comments: { lineComment: "--", blockComment: ["/*", "*/"] },
      brackets: [["(", ")"]],
      autoClosingPairs: [],
    });
    monaco.languages.registerDocumentSemanticTokensProvider(LANGUAGE, {
      onDidChange: this.recoloured.event,
      getLegend: () => ({ tokenTypes: legend, tokenModifiers: [] }),
      provideDocumentSemanticTokens: (model) =>
        quietly(ask("highlights", question(model)).then(({ data }) => ({ data: new Uint32Array(data) }))),
      releaseDocumentSemanticTokens: () => {},
    });
    monaco.languages.registerCompletionItemProvider(LANGUAGE, {
      triggerCharacters: [".", "'"],
      provideCompletionItems: (model, caret) => quietly(this.complete(model, caret)),
    });
    monaco.languages.registerHoverProvider(LANGUAGE, {
      provideHover: async (model, caret) => {
        const { markdown, reference } = (await quietly(ask("resolve", this.at(model, caret)))) ?? {};
        const value = markdown?.replace("`sql", "`" + LANGUAGE);
        return value && reference ? { contents: [{ value }], range: toRange(reference.position) } : null;
      },
    });
    monaco.languages.registerDefinitionProvider(LANGUAGE, {
      provideDefinition: async (model, caret) => {
        const { position, inDdl } = (await quietly(ask("definition", this.at(model, caret)))) ?? {};
        return position ? { uri: (inDdl ? ddl : model).uri, range: toRange(position) } : null;
      },
    });
    monaco.languages.registerDocumentFormattingEditProvider(LANGUAGE, {
      provideDocumentFormattingEdits: async (model) => {
        const answer = await ask("format", question(model)).catch(failed);
        return answer ? [{ range: model.getFullModelRange(), text: answer.text }] : null;
      },
    });
    monaco.languages.registerCodeActionProvider(LANGUAGE, {
      provideCodeActions: (model, range) => ({ actions: this.fixes(model, range), dispose: () => {} }),
    });
  }

  /** For when the same text is to be read in another way. */
  recolour(): void {
    this.recoloured.fire();
  }

  /** Underlines a text's faults. */
  mark(model: Model, errors: Fault[]): void {
    this.faults.set(model, { version: model.getVersionId(), errors });
    const markers = errors.map((fault) => ({
      ...toRange(culprit(fault)),
      code: fault.code,
      message: wording(fault),
      severity: fault.severity === "warning" ? monaco.MarkerSeverity.Warning : monaco.MarkerSeverity.Error,
    }));
    monaco.editor.setModelMarkers(model, "sqlsense", markers);
  }

  private at(model: Model, caret: monaco.Position): Question {
    return { ...this.question(model), caret: { line: caret.lineNumber, column: caret.column } };
  }

  private async complete(model: Model, caret: monaco.Position): Promise<monaco.languages.CompletionList> {
    const { items } = await ask("complete", this.at(model, caret));
    return { incomplete: true, suggestions: items.map((item, rank) => suggestion(model, item, rank)) };
  }

  private fixes(model: Model, range: monaco.Range): monaco.languages.CodeAction[] {
    const known = this.faults.get(model);
    const errors = known?.version === model.getVersionId() ? known.errors : [];
    return errors
      .filter((fault) =>
        [fault.position, culprit(fault)].some((at) => monaco.Range.areIntersectingOrTouching(toRange(at), range)),
      )
      .flatMap((fault) => fault.fixes)
      .map(({ position, replacement: text }, rank) => {
        const textEdit = { range: toRange(position), text };
        const old = model.getValueInRange(textEdit.range);
        return {
          title: text === "" ? `Remove '${old}'` : `${old === "" ? "Insert" : "Change to"} '${text.trim()}'`,
          kind: "quickfix",
          isPreferred: rank === 0,
          edit: { edits: [{ resource: model.uri, versionId: model.getVersionId(), textEdit }] },
        };
      });
  }
}

function suggestion(model: Model, item: Item, rank: number): monaco.languages.CompletionItem {
  const range = toRange(item.range);
  const quote = /^[`"']?/.exec(model.getValueInRange(range))?.[0] ?? "";
  return {
    label: { label: item.label, description: item.detail ?? undefined },
    kind: monaco.languages.CompletionItemKind[KINDS[item.kind] ?? "Text"],
    documentation: item.documentation ?? undefined,
    insertText: item.snippet ?? item.insertText,
    insertTextRules: item.snippet ? monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
    filterText: quote + item.label,
    sortText: String(rank).padStart(5, "0"),
    range,
  };
}

/** The check that follows every change fails for the same reason, and shows it. */
function quietly<T>(answer: Promise<T>): Promise<T | null> {
  return answer.catch(() => null);
}
