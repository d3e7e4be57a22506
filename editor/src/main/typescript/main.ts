/** Wires the page: the settings, the two editors, the list of problems and the panes. */
import { ask, toRange, type Fault, type Question } from "./api.js";
import { byId, failure, note } from "./dom.js";
import { connect, createEditor, loadMonaco, select, type Editor } from "./editors.js";
import { Language } from "./language.js";
import { PANES, problem } from "./panes.js";
import { tieSamples } from "./sample.js";
import { Settings } from "./settings.js";
import { makeSplitter } from "./splitter.js";
import { Tabs } from "./tabs.js";

/** While keys come faster than this, in milliseconds, nothing is checked. */
const PAUSE = 150;

const problems = byId("problems", HTMLElement);

function showFailure(reason: unknown): void {
  problems.replaceChildren(failure(reason));
}

function modelOf(editor: Editor): monaco.editor.ITextModel {
  const model = editor.getModel();
  if (!model) {
    throw new Error("An editor has no text.");
  }
  return model;
}

async function start(): Promise<void> {
  makeSplitter(byId("across", HTMLElement), "x", 50);
  makeSplitter(byId("down", HTMLElement), "y", 67);
  const sample = async (name: string): Promise<string> => (await fetch(name)).text();
  const [setup, sampleSql, sampleDdl] = await Promise.all([
    ask("setup"),
    sample("sample.sql"),
    sample("sample-ddl.sql"),
    loadMonaco(),
  ]);
  const settings = new Settings(setup.dialects, setup, () => {
    language.recolour();
    refreshAfter(0);
  });
  const script = createEditor(byId("script", HTMLElement), "SQL script", setup.ddl ? "" : sampleSql);
  const ddl = createEditor(byId("ddl", HTMLElement), "Catalog DDL", setup.ddl || sampleDdl);
  connect([script, ddl]);
  tieSamples(script, sampleSql, ddl, sampleDdl);
  const question = (editor: Editor): Question => ({
    ...settings.fields(),
    sql: editor.getValue(),
    // With no catalog, no table counts as unknown.
    ddl: editor === script && ddl.getValue().trim() ? ddl.getValue() : undefined,
  });
  const language = new Language(
    (model) => question(model === ddl.getModel() ? ddl : script),
    setup.legend,
    modelOf(ddl),
    showFailure,
  );
  const tabs = new Tabs(Object.keys(PANES), () => refreshAfter(0));

  /** A request that fails takes the results of the one before it off the page. */
  const check = async (name: string, editor: Editor, isCurrent: () => boolean): Promise<HTMLElement[]> => {
    const mark = (errors: Fault[]): unknown => isCurrent() && language.mark(modelOf(editor), errors);
    try {
      const { errors } = await ask("check", question(editor));
      mark(errors);
      return errors.map((fault) =>
        problem(name, fault, (position) => {
          select(editor, toRange(position));
          editor.focus();
        }),
      );
    } catch (reason) {
      mark([]);
      throw reason;
    }
  };
  const refresh = async (isCurrent: () => boolean): Promise<void> => {
    const [rows, content] = await Promise.all([
      Promise.all([check("Script", script, isCurrent), check("DDL", ddl, isCurrent)]).then(
        (lists) => lists.flat(),
        (reason) => [failure(reason)],
      ),
      PANES[tabs.current]?.(question(script), (position) => select(script, toRange(position))).catch(failure),
    ]);
    if (isCurrent() && content) {
      problems.replaceChildren(...(rows.length > 0 ? rows : [note("No problems.")]));
      tabs.show(content);
    }
  };
  let round = 0;
  let timer = 0;
  const refreshAfter = (milliseconds: number): void => {
    const mine = ++round;
    clearTimeout(timer);
    timer = setTimeout(() => refresh(() => mine === round), milliseconds);
  };

  [script, ddl].forEach((editor) => editor.onDidChangeModelContent(() => refreshAfter(PAUSE)));
  byId("format", HTMLButtonElement).onclick = () => {
    script.focus();
    script.trigger("button", "editor.action.formatDocument", null);
  };
  refreshAfter(0);
  script.focus();
}

start().catch(showFailure);
