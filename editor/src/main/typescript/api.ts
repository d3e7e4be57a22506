/** The server's ops, with the fields of their answers that the page uses. */

export interface Position {
  startLine: number;
  endLine: number;
  startColumn: number;
  endColumn: number;
}

export interface Fault {
  code: string;
  severity?: "error" | "warning";
  message: string;
  position: Position;
  fixes: { position: Position; replacement: string }[];
}

export interface Item {
  label: string;
  kind: string;
  detail?: string | null;
  documentation?: string | null;
  insertText: string;
  snippet?: string | null;
  range: Position;
}

export interface Entity {
  type: string;
  text: string;
  position: Position;
  alias?: { text: string };
  dataType?: string;
  table?: string[];
}

export type TreeNode =
  | { rule: string; position: Position; children: TreeNode[] }
  | { kind: string; text: string; position: Position; missing?: string };

export interface Flow {
  from: { table: string | null; column: string };
  to: { table: string | null; column: string };
  expression?: string | null;
}

export interface StatementFlows {
  position: Position;
  reads: string[];
  writes: string[];
  columns: Flow[];
  results: Flow[];
}

interface Answers {
  setup: {
    dialects: string[];
    dialect: string;
    release: string | null;
    templates: boolean;
    ddl: string;
    legend: string[];
  };
  releases: { releases: string[] };
  check: { errors: Fault[] };
  complete: { items: Item[] };
  highlights: { data: number[] };
  resolve: { markdown?: string | null; reference?: { position: Position } | null };
  definition: { position?: Position; inDdl?: boolean };
  describe: { columns: { name: string; type: string | null; nullable: boolean | null }[] | null };
  format: { text: string };
  split: { statements: { text: string; kind: string; position: Position }[] };
  entities: { entities: Entity[] };
  tree: { tree: TreeNode };
  flows: { statements: StatementFlows[] };
}

export interface Question {
  dialect: string;
  templates: boolean;
  sql: string;
  ddl?: string;
  caret?: { line: number; column: number };
}

/** These serve the page alone. The others are those of `sqlsense serve`. */
const PAGE_OPS: (keyof Answers)[] = ["setup", "releases", "highlights", "flows", "definition"];

/** Rejects with a reason that can be shown. */
export async function ask<Op extends keyof Answers>(op: Op, question?: Question): Promise<Answers[Op]> {
  const route = PAGE_OPS.includes(op) ? "api" : `v1/${op}`;
  const request = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ op, ...question }),
  };
  const response = await fetch(route, request).catch(() => {
    throw new Error("The server does not answer. Is sqlsense playground still running?");
  });
  if (!response.headers.get("Content-Type")?.includes("json")) {
    throw new Error(await response.text());
  }
  const answer: Answers[Op] & { error?: string } = await response.json();
  if (answer.error !== undefined) {
    throw new Error(answer.error);
  }
  return answer;
}

export function toRange(position: Position): monaco.Range {
  return new monaco.Range(position.startLine, position.startColumn, position.endLine, position.endColumn);
}
