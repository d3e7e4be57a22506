/** Draws a lineage graph in SVG. */
import { brief, svg } from "./dom.js";
import { reach, type Box, type Graph, type Link, type Port } from "./graph.js";
import { HEAD, layOut, PADDING, ROW, type Frame } from "./layout.js";

const LONGEST = 36;

export class Drawing {
  readonly element: SVGElement;
  readonly width: number;
  readonly height: number;
  readonly rows = new Map<Port, SVGElement>();
  private readonly lines = new Map<Link, SVGElement>();
  private readonly labels: Map<string, string>;

  constructor(graph: Graph) {
    const names = (box: Box): string[] => [box.title, ...box.columns.keys()];
    this.labels = shortened(graph.layers.flat().flatMap(names));
    const ruler = document.createElement("canvas").getContext("2d");
    if (ruler) {
      ruler.font = `bold 12.5px ${getComputedStyle(document.body).getPropertyValue("--mono")}`;
    }
    const widthOf = (box: Box): number =>
      names(box).reduce(
        (most, name) => Math.max(most, ruler?.measureText(this.labels.get(name) ?? "").width ?? 0),
        76,
      ) +
      2 * PADDING;
    const { frames, paths, width, height } = layOut(graph, widthOf);
    paths.forEach((d, link) =>
      this.lines.set(
        link,
        svg("path", { d, class: link.from.column === undefined ? "link bare" : "link", "marker-end": "url(#arrow)" }),
      ),
    );
    const marker = {
      id: "arrow",
      markerUnits: "userSpaceOnUse",
      markerWidth: 7,
      markerHeight: 7,
      refX: 7,
      refY: 3.5,
      orient: "auto",
    };
    this.element = svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "Column lineage" },
      svg("marker", marker, svg("path", { d: "M0 0L7 3.5L0 7z" })),
      ...this.lines.values(),
      ...[...frames].map(([box, frame]) => this.drawBox(box, frame)),
    );
    this.width = width;
    this.height = height;
  }

  /** Gives a class to a column, to all that feeds it and all that it feeds, and takes it from the rest. */
  markPath(className: string, port: Port | undefined): void {
    const links = new Set(port ? [...reach(port, "incoming"), ...reach(port, "outgoing")] : []);
    const ports = new Set([port, ...[...links].flatMap(({ from, to }) => [from, to])]);
    this.lines.forEach((line, link) => line.classList.toggle(className, links.has(link)));
    this.rows.forEach((row, own) => row.classList.toggle(className, ports.has(own)));
  }

  private drawBox(box: Box, { x, y, width, height, rows }: Frame): SVGElement {
    const label = (name: string, middle: number): SVGElement =>
      svg("text", { x: PADDING, y: middle }, this.labels.get(name) ?? name);
    const columns = rows.map((port, index) => {
      const top = HEAD + index * ROW;
      const name = port.column ?? "";
      const row = svg(
        "g",
        { class: "column", role: "button", tabindex: 0, "aria-label": `${box.title}.${name}` },
        svg("title", {}, name),
        svg("rect", { x: 1, y: top, width: width - 2, height: ROW - 1, rx: 4 }),
        label(name, top + ROW / 2),
      );
      this.rows.set(port, row);
      return row;
    });
    return svg(
      "g",
      { class: `box ${box.role}`, transform: `translate(${x} ${y})` },
      svg("rect", { width, height, rx: 6 }),
      svg(
        "g",
        { class: "heading" },
        svg("title", {}, box.title),
        svg("rect", { width, height: HEAD, rx: 6 }),
        label(box.title, HEAD / 2),
      ),
      ...columns,
    );
  }
}

/** A long name loses its middle, unless it would then look like another. */
function shortened(names: string[]): Map<string, string> {
  const alike = new Map<string, Set<string>>();
  for (const name of names) {
    const characters = [...name];
    const half = LONGEST / 2;
    const short =
      characters.length > LONGEST ? [...characters.slice(0, half), "…", ...characters.slice(1 - half)].join("") : name;
    alike.set(short, (alike.get(short) ?? new Set<string>()).add(name));
  }
  return new Map(
    [...alike].flatMap(([short, group]) => [...group].map((name) => [name, group.size > 1 ? brief(name, 200) : short])),
  );
}
