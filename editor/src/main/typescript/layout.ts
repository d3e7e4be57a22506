/** Places a graph. A line bends only in the gaps between layers, and crosses a layer in a lane of its own between boxes. */
import type { Box, Graph, Link, Port } from "./graph.js";

export const HEAD = 30;
export const ROW = 24;
export const PADDING = 12;
const MARGIN = 28;
const BOX_GAP = 24;
const LANE = 7;
const LEAST_GAP = 76;
const MOST_GAP = 190;

export interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
  /** The columns, from the top. */
  rows: Port[];
}

export interface Layout {
  frames: Map<Box, Frame>;
  /** The path of each link, as SVG writes it. */
  paths: Map<Link, string>;
  width: number;
  height: number;
}

/** A box or a lane. */
interface Slot {
  height: number;
  /** The height at which its lines would be most level. */
  wanted: number;
  place: (top: number) => void;
}

class Layer {
  left = 0;
  right = 0;
  /** The lines of one source share a lane. This has its links, and then its height. */
  readonly passing = new Map<Port, Link[]>();
  readonly lanes = new Map<Port, number>();

  constructor(readonly boxes: Box[]) {}

  span(): number {
    return this.boxes.reduce((sum, box) => sum + heightOf(box) + BOX_GAP, this.passing.size * LANE);
  }
}

export function layOut(graph: Graph, widthOf: (box: Box) => number): Layout {
  const layers = graph.layers.map((boxes) => new Layer(boxes));
  const indexes = new Map(graph.layers.flatMap((boxes, index) => boxes.map((box) => [box, index])));
  const ends = ({ from, to }: Link): [number, number] => [indexes.get(from.box) ?? 0, indexes.get(to.box) ?? 0];
  /** A link that closes a cycle runs back through the layers of both its ends. */
  const crossed = (link: Link): Layer[] => {
    const [from, to] = ends(link);
    return link.from.box === link.to.box
      ? []
      : from < to
        ? layers.slice(from + 1, to)
        : layers.slice(to, from + 1).reverse();
  };
  for (const link of graph.links) {
    crossed(link).forEach(({ passing }) => passing.set(link.from, [...(passing.get(link.from) ?? []), link]));
  }

  let x = MARGIN;
  layers.forEach((layer, index) => {
    const arriving = graph.links.filter((link) => ends(link)[1] === index).length;
    layer.left = index === 0 ? x : x + Math.min(LEAST_GAP + 1.5 * Math.max(arriving - 6, 0), MOST_GAP);
    layer.right = x = layer.left + layer.boxes.reduce((most, box) => Math.max(most, widthOf(box)), 0);
  });

  const height = Math.max(...layers.map((layer) => layer.span()));
  const frames = new Map<Box, Frame>();
  const levels = new Map<Port, number>();
  // From the right, so that each layer can line up with what it feeds.
  for (const layer of [...layers].reverse()) {
    const level = (links: Link[]): number => {
      const next = links.flatMap((link) => {
        const rest = crossed(link).slice(crossed(link).indexOf(layer) + 1);
        return rest[0]?.lanes.get(link.from) ?? levels.get(link.to) ?? [];
      });
      return next.length === 0 ? height / 2 : next.reduce((sum, y) => sum + y) / next.length;
    };
    const boxes = layer.boxes.map((box): Slot => {
      const rows = [...box.columns.values()];
      if (box.role === "source") {
        const wanted = new Map(rows.map((row) => [row, level(row.outgoing)]));
        rows.sort((one, other) => (wanted.get(one) ?? 0) - (wanted.get(other) ?? 0));
      }
      const place = (top: number): void => {
        const y = top + BOX_GAP / 2;
        frames.set(box, { x: layer.left, y, width: layer.right - layer.left, height: heightOf(box), rows });
        levels.set(box.heading, y + HEAD / 2);
        rows.forEach((row, index) => levels.set(row, y + HEAD + (index + 0.5) * ROW));
      };
      return {
        height: heightOf(box) + BOX_GAP,
        wanted: level([box.heading, ...rows].flatMap((port) => port.outgoing)),
        place,
      };
    });
    const lanes = [...layer.passing].map(([port, links]): Slot => ({
      height: LANE,
      wanted: level(links),
      place: (top) => layer.lanes.set(port, top + LANE / 2),
    }));
    stack([...boxes, ...lanes], height);
  }

  const path = (link: Link): string => {
    const [from, to] = ends(link);
    const line = new Line(layers[from]?.right ?? 0, levels.get(link.from) ?? 0);
    for (const { left, right, lanes } of crossed(link)) {
      line.bendTo(from < to ? left : right, lanes.get(link.from) ?? 0, MARGIN);
      line.runTo(from < to ? right : left);
    }
    const loop = link.from.box === link.to.box;
    // A column that feeds itself needs a loop that can be seen.
    line.bendTo(
      layers[to]?.[loop ? "right" : "left"] ?? 0,
      (levels.get(link.to) ?? 0) + (link.from === link.to ? ROW / 3 : 0),
      loop ? MARGIN : -MARGIN,
    );
    return line.path;
  };
  return { frames, paths: new Map(graph.links.map((link) => [link, path(link)])), width: x + MARGIN, height };
}

function heightOf(box: Box): number {
  return HEAD + box.columns.size * ROW;
}

/** Puts each slot as near to where it wants to be as the others and the drawing's height allow. */
function stack(slots: Slot[], height: number): void {
  let free = height - slots.reduce((sum, slot) => sum + slot.height, 0);
  let top = 0;
  for (const slot of slots.sort((one, other) => one.wanted - other.wanted)) {
    const skip = Math.min(Math.max(slot.wanted - slot.height / 2 - top, 0), free);
    slot.place(top + skip);
    top += skip + slot.height;
    free -= skip;
  }
}

class Line {
  path: string;

  constructor(
    private x: number,
    private y: number,
  ) {
    this.path = `M${x} ${y}`;
  }

  runTo(x: number): void {
    this.path += `H${x}`;
    this.x = x;
  }

  /** Crosses a gap. To a point on the same edge, it swings out by `turn`. */
  bendTo(x: number, y: number, turn: number): void {
    const middle = x === this.x ? x + turn : (this.x + x) / 2;
    this.path += `C${middle} ${this.y} ${middle} ${y} ${x} ${y}`;
    this.x = x;
    this.y = y;
  }
}
