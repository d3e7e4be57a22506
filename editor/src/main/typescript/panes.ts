/** The panes beside the editor. Each asks the server and gives its content. */
import { ask, type Fault, type Position, type Question, type TreeNode } from "./api.js";
import { brief, html, note } from "./dom.js";
import { culprit, wording } from "./faults.js";
import { buildGraph } from "./graph.js";
import { showLineage } from "./lineage.js";

/** Selects a stretch of an editor's text. */
export type Reveal = (position: Position) => void;

export type Pane = (question: Question, reveal: Reveal) => Promise<Element>;

const MOST_ROWS = 2000;
const OPEN_LEVELS = 5;

export const PANES: Record<string, Pane> = {
  Lineage: async (question) => showLineage(buildGraph((await ask("flows", question)).statements)),

  Result: async (question) => {
    const { columns } = await ask("describe", question);
    const rows = (columns ?? []).map(({ name, type, nullable }) => [
      name,
      type ?? "unknown",
      nullable === null ? "unknown" : nullable ? "yes" : "no",
    ]);
    return rows.length === 0
      ? note("The script ends in no query whose columns are known.")
      : grid(["Column", "Type", "Nullable"], rows, (cells) =>
          html("tr", "", ...cells.map((cell) => html("td", "", cell))),
        );
  },

  Statements: async (question, reveal) => {
    const { statements } = await ask("split", question);
    const rows = statements.map(({ position, kind, text }) => ({ position, cells: [kind, brief(text, 200)] }));
    return table(["Kind", "Text"], rows, reveal);
  },

  Entities: async (question, reveal) => {
    const { entities } = await ask("entities", question);
    const rows = entities.map(({ position, type, text, alias, dataType, table }) => ({
      position,
      cells: [type, brief(text, 60), alias?.text ?? "", dataType ?? "", table?.join(".") ?? ""],
    }));
    return table(["Kind", "Text", "Alias", "Type", "Table"], rows, reveal);
  },

  Tree: async (question, reveal) => html("div", "tree", branch((await ask("tree", question)).tree, 0, reveal)),
};

export function problem(source: string, fault: Fault, reveal: Reveal): HTMLElement {
  const where = html("span", "place", `${source} ${place(culprit(fault))}`);
  const row = html(
    "button",
    `problem ${fault.severity ?? "error"}`,
    where,
    html("span", "message", wording(fault)),
    html("span", "code", fault.code),
  );
  row.onclick = () => reveal(culprit(fault));
  return row;
}

function place(position: Position): string {
  return `${position.startLine}:${position.startColumn}`;
}

function table(heads: string[], rows: { position: Position; cells: string[] }[], reveal: Reveal): Element {
  if (rows.length === 0) {
    return note("There are none.");
  }
  return grid(["At", ...heads], rows, ({ position, cells }) => {
    const at = html("td", "", html("button", "place", place(position)));
    const row = html("tr", "", at, ...cells.map((cell) => html("td", "", cell)));
    row.onclick = () => reveal(position);
    return row;
  });
}

function grid<Row>(heads: string[], rows: Row[], draw: (row: Row) => HTMLElement): Element {
  const body = rows.slice(0, MOST_ROWS).map(draw);
  const head = html("tr", "", ...heads.map((name) => html("th", "", name)));
  return html("div", "", html("table", "", html("thead", "", head), html("tbody", "", ...body)), ...rest(rows));
}

function rest(all: unknown[]): HTMLElement[] {
  return all.length > MOST_ROWS ? [note(`${all.length - MOST_ROWS} more are not shown.`)] : [];
}

/** A chain of rules with one child each takes one line, and a branch is filled when it is first opened. */
function branch(node: TreeNode, depth: number, reveal: Reveal): HTMLElement {
  const rules: string[] = [];
  let end = node;
  while ("rule" in end && end.children.length === 1 && end.children[0]) {
    rules.push(end.rule);
    end = end.children[0];
  }
  const last =
    "rule" in end
      ? html("span", "rule", end.rule)
      : html("span", "token", end.missing ? `missing ${end.missing}` : brief(end.text, 80));
  const label = [html("span", "rule", rules.map((rule) => `${rule} › `).join("")), last];
  if (!("rule" in end)) {
    const leaf = html("button", "leaf", ...label);
    leaf.onclick = () => reveal(node.position);
    return leaf;
  }
  const children = end.children;
  const summary = html("summary", "", ...label);
  const details = html("details", "", summary);
  const fill = (): void => {
    if (details.childElementCount === 1) {
      details.append(
        ...children
          .slice(0, MOST_ROWS)
          .map((child) => branch(child, children.length > 20 ? OPEN_LEVELS : depth + 1, reveal)),
        ...rest(children),
      );
    }
  };
  summary.onclick = () => {
    fill();
    reveal(node.position);
  };
  details.ontoggle = fill;
  if (depth < OPEN_LEVELS) {
    details.open = true;
    fill();
  }
  return details;
}
