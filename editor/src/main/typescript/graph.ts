/** Lineage as boxes in columns, with sources to the left of what they feed. */
import type { Flow, StatementFlows } from "./api.js";

export class Box {
  role: "source" | "target" | "result" = "source";
  readonly heading: Port;
  readonly columns = new Map<string, Port>();
  readonly feeds = new Set<Box>();
  /** Those of them that stand to its right: all but where the script has closed a cycle. */
  readonly precedes = new Set<Box>();

  constructor(
    key: string,
    readonly title: string,
  ) {
    this.heading = { id: JSON.stringify(key), box: this, incoming: [], outgoing: [] };
  }

  port(column: string): Port {
    const found = this.columns.get(column) ?? {
      id: this.heading.id + column,
      box: this,
      column,
      incoming: [],
      outgoing: [],
    };
    this.columns.set(column, found);
    return found;
  }
}

/** A column of a box, or its heading. */
export interface Port {
  /** The same in every graph of a script as it is edited. */
  id: string;
  box: Box;
  column?: string;
  incoming: Link[];
  outgoing: Link[];
}

export interface Link {
  from: Port;
  to: Port;
  /** What computes the target, in each statement that has the link. */
  expressions: Set<string>;
}

export interface Graph {
  layers: Box[][];
  links: Link[];
}

export function buildGraph(statements: StatementFlows[]): Graph {
  const boxes = new Map<string, Box>();
  const links: Link[] = [];
  const box = (key: string, title: string): Box => {
    const found = boxes.get(key) ?? new Box(key, title);
    boxes.set(key, found);
    return found;
  };
  const table = (name: string | null): Box =>
    name === null ? box("unknown", "(unknown table)") : box(`table ${name}`, name);
  const link = (from: Port, to: Port): Link => {
    let found = from.outgoing.find((known) => known.to === to);
    if (!found) {
      found = { from, to, expressions: new Set() };
      if (!from.box.feeds.has(to.box) && !leadsTo(to.box, from.box)) {
        from.box.precedes.add(to.box);
      }
      from.box.feeds.add(to.box);
      from.outgoing.push(found);
      to.incoming.push(found);
      links.push(found);
    }
    return found;
  };
  const flow = ({ from, to, expression }: Flow, target: Box): void => {
    const { expressions } = link(table(from.table).port(from.column), target.port(to.column));
    if (expression) {
      expressions.add(expression);
    }
  };

  statements.forEach(({ position, reads, writes, columns, results }, index) => {
    const targets = writes.map((name) => Object.assign(table(name), { role: "target" }));
    columns.forEach((column) => flow(column, table(column.to.table)));
    if (results.length > 0 || (writes.length === 0 && reads.length > 0)) {
      const result = Object.assign(box(`result ${index}`, `result of line ${position.startLine}`), { role: "result" });
      results.forEach((column) => flow(column, result));
      targets.push(result);
    }
    for (const source of reads.map(table)) {
      targets
        .filter((target) => target !== source && !source.feeds.has(target))
        .forEach((target) => link(source.heading, target.heading));
    }
  });
  return { layers: layered([...boxes.values()]), links };
}

/** The links that lead to a port, or on from it, however far. */
export function reach(start: Port, way: "incoming" | "outgoing"): Set<Link> {
  const reached = new Set(start[way]);
  for (const link of reached) {
    (way === "incoming" ? link.from : link.to)[way].forEach((next) => reached.add(next));
  }
  return reached;
}

function leadsTo(start: Box, goal: Box): boolean {
  const reached = new Set([start]);
  for (const box of reached) {
    box.precedes.forEach((next) => reached.add(next));
  }
  return reached.has(goal);
}

/** A box stands one layer before the first that it precedes. */
function layered(boxes: Box[]): Box[][] {
  const heights = new Map<Box, number>();
  const height = (box: Box): number => {
    if (!heights.has(box)) {
      heights.set(
        box,
        [...box.precedes].reduce((most, fed) => Math.max(most, height(fed) + 1), 0),
      );
    }
    return heights.get(box) ?? 0;
  };
  const layers: Box[][] = [];
  boxes.forEach((box) => (layers[height(box)] ??= []).push(box));
  return layers.reverse();
}
