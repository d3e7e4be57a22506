/** Loads Monaco and makes its editors. */
import { LANGUAGE } from "./language.js";

export type Editor = monaco.editor.IStandaloneCodeEditor;

/** Monaco's module loader. */
declare const require: {
  (modules: string[], loaded: () => void, failed: (reason: unknown) => void): void;
  config(options: { paths: Record<string, string> }): void;
};

const COLOURS = {
  keyword: "c4a2ff",
  string: "9fdb8c",
  number: "ffb774",
  operator: "8fa3bf",
  comment: "76839a",
  parameter: "ff9bb3",
  macro: "ff9bb3",
  namespace: "a9b7cc",
  class: "ffd479",
  property: "8ccbff",
  variable: "d9e1ee",
  function: "62dbc8",
  type: "ffb774",
};

export async function loadMonaco(): Promise<void> {
  const base = new URL("monaco/min/vs", document.baseURI).href;
  // Left alone, Monaco starts its worker from a blob, which the page's policy forbids.
  window.MonacoEnvironment = { getWorker: () => new Worker(`${base}/base/worker/workerMain.js`) };
  require.config({ paths: { vs: base } });
  await new Promise<void>((loaded, failed) => require(["vs/editor/editor.main"], loaded, failed));
  monaco.editor.defineTheme("sqlsense", {
    base: "vs-dark",
    inherit: true,
    rules: Object.entries(COLOURS).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      "editor.background": "#141923",
      "editor.lineHighlightBackground": "#1b2230",
      "editorBracketHighlight.foreground1": "#d9e1ee",
      "editorBracketHighlight.foreground2": "#a9b7cc",
      "editorBracketHighlight.foreground3": "#8fa3bf",
      "editorLineNumber.foreground": "#566179",
      "editorWidget.background": "#1f2736",
      "editorWidget.border": "#3a465e",
    },
  });
}

/** The text outlives a reload of the tab, unless the server now starts it with another. */
export function createEditor(host: HTMLElement, label: string, text: string): Editor {
  const key = `${host.id} ${text}`;
  const editor = monaco.editor.create(host, {
    value: sessionStorage.getItem(key) ?? text,
    language: LANGUAGE,
    theme: "sqlsense",
    ariaLabel: label,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(host).getPropertyValue("--mono"),
    fontSize: 14,
    lineHeight: 21,
    lineNumbersMinChars: 4,
    tabSize: 2,
    padding: { top: 10 },
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    scrollBeyondLastLine: false,
    wordBasedSuggestions: "off",
    // What is typed is what stands there.
    acceptSuggestionOnEnter: "off",
    autoIndent: "none",
    "semanticHighlighting.enabled": true,
  });
  window.addEventListener("pagehide", () => sessionStorage.setItem(key, editor.getValue()));
  acceptOnEnterOnceChosen(editor);
  return editor;
}

/** Enter ends the line, unless the user has asked for the list or moved in it since the last edit. Tab always accepts. */
function acceptOnEnterOnceChosen(editor: Editor): void {
  editor.onKeyDown(({ code, ctrlKey }) => {
    if (code === "ArrowDown" || code === "ArrowUp" || (ctrlKey && code === "Space")) {
      editor.updateOptions({ acceptSuggestionOnEnter: "on" });
    }
  });
  editor.onDidChangeModelContent(() => editor.updateOptions({ acceptSuggestionOnEnter: "off" }));
}

/** Replaces the whole text, in a step that can be undone. */
export function replaceText(editor: Editor, text: string): void {
  const range = editor.getModel()?.getFullModelRange();
  editor.pushUndoStop();
  editor.executeEdits(LANGUAGE, range ? [{ range, text }] : [], [new monaco.Selection(1, 1, 1, 1)]);
  editor.pushUndoStop();
}

export function select(editor: Editor, range: monaco.IRange): void {
  editor.setSelection(range);
  editor.revealRangeInCenterIfOutsideViewport(range);
}

/** Lets go to definition lead from one editor into another. */
export function connect(editors: Editor[]): void {
  const { KeyCode, KeyMod } = monaco;
  // Monaco gives Ctrl+F12 to another command, and some browsers keep plain F12 for themselves.
  monaco.editor.addKeybindingRules(
    [0, KeyMod.CtrlCmd, KeyMod.WinCtrl].map((modifier) => ({
      keybinding: modifier | KeyCode.F12,
      command: "editor.action.revealDefinition",
    })),
  );
  monaco.editor.registerEditorOpener({
    openCodeEditor: (_source, uri, place) => {
      const target = editors.find((editor) => editor.getModel()?.uri.toString() === uri.toString());
      if (target && place) {
        select(target, monaco.Range.isIRange(place) ? place : monaco.Range.fromPositions(place));
        target.focus();
      }
      return target !== undefined;
    },
  });
}
