/** The lineage pane: the drawing with its zoom, and a pinned column's sources as text. */
import { button, html, note } from "./dom.js";
import { Drawing } from "./drawing.js";
import { reach, type Graph, type Link, type Port } from "./graph.js";

const MOST_LINKS = 2000;
const ZOOM_STEP = 1.25;

/** These outlive a drawing, as each edit makes a new one. With no zoom chosen, it shrinks a little to fit. */
let pinnedId: string | undefined;
let zoom: number | undefined;

export function showLineage(graph: Graph): Element {
  if (graph.layers.length === 0) {
    return note("The script reads and writes no table.");
  }
  if (graph.links.length > MOST_LINKS) {
    return note(`${graph.links.length} flows are too many to draw. sqlsense lineage lists them.`);
  }
  const drawing = new Drawing(graph);
  const scroller = html("div", "scroller", drawing.element);
  const details = html("div", "details");
  const pin = (port?: Port): void => {
    pinnedId = port?.id;
    drawing.element.classList.toggle("dimmed", port !== undefined);
    drawing.markPath("kept", port);
    drawing.rows.forEach((row, own) => row.setAttribute("aria-pressed", String(own === port)));
    details.replaceChildren(...(port ? explain(port, pin) : []));
    if (port) {
      drawing.rows.get(port)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  };
  drawing.rows.forEach((row, port) => {
    const toggle = (event: Event): void => {
      event.preventDefault();
      pin(port.id === pinnedId ? undefined : port);
    };
    row.onclick = toggle;
    row.onkeydown = (event) => (event.key === "Enter" || event.key === " " ? toggle(event) : undefined);
    row.onmouseenter = () => drawing.markPath("lit", port);
    row.onmouseleave = () => drawing.markPath("lit", undefined);
  });
  // A name that is half typed may come back, so the pin is not forgotten.
  const pinned = [...drawing.rows.keys()].find(({ id }) => id === pinnedId);
  if (pinned) {
    pin(pinned);
  }
  const pane = html("div", "lineage", zoomButtons(drawing, scroller), scroller, details);
  pane.onkeydown = ({ key }) => (key === "Escape" ? pin() : undefined);
  return pane;
}

function zoomButtons({ element, width, height }: Drawing, scroller: HTMLElement): HTMLElement {
  const size = (): void => {
    Object.assign(element.style, { minWidth: `${(zoom ?? 0.75) * width}px`, maxWidth: `${(zoom ?? 1) * width}px` });
  };
  /** What is in the middle of the view stays there. */
  const zoomTo = (scale: number): void => {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = scroller;
    zoom = Math.min(Math.max(scale, 0.05), 3);
    size();
    scroller.scrollTo(
      ((scrollLeft + clientWidth / 2) * scroller.scrollWidth) / scrollWidth - clientWidth / 2,
      ((scrollTop + clientHeight / 2) * scroller.scrollHeight) / scrollHeight - clientHeight / 2,
    );
  };
  const zoomBy = (factor: number): void => zoomTo((factor * element.getBoundingClientRect().width) / width);
  const wheel = (event: WheelEvent): void => {
    if (event.ctrlKey) {
      event.preventDefault();
      zoomBy(ZOOM_STEP ** (-event.deltaY / 100));
    }
  };
  scroller.addEventListener("wheel", wheel, { passive: false });
  size();
  const tool = (label: string, title: string, click: () => void): HTMLElement =>
    Object.assign(button("", label, click), { title });
  return html(
    "div",
    "zoom",
    tool("−", "Zoom out", () => zoomBy(1 / ZOOM_STEP)),
    tool("+", "Zoom in", () => zoomBy(ZOOM_STEP)),
    tool("Fit", "Show the whole graph", () =>
      zoomTo(Math.min((scroller.offsetWidth - 2) / width, (scroller.offsetHeight - 2) / height, 1)),
    ),
    tool("1:1", "Show it at full size", () => zoomTo(1)),
  );
}

function explain(port: Port, pin: (port?: Port) => void): HTMLElement[] {
  const nameOf = ({ box, column }: Port): string => `${box.title}.${column}`;
  const entry = (term: string, values: HTMLElement[]): HTMLElement[] =>
    values.length === 0 ? [] : [html("dt", "", term), html("dd", term.toLowerCase(), ...values)];
  const ports = (links: Iterable<Link>, end: "from" | "to"): Port[] => [
    ...new Set([...links].map((link) => link[end])),
  ];
  const buttons = (list: Port[]): HTMLElement[] => list.map((other) => button("", nameOf(other), () => pin(other)));
  const sources = ports(port.incoming, "from");
  const origins = ports(reach(port, "incoming"), "from").filter(({ incoming }) => incoming.length === 0);
  const expressions = new Set(port.incoming.flatMap((link) => [...link.expressions]));
  return [
    html(
      "h3",
      "",
      html("span", "", nameOf(port)),
      button("", "Unpin", () => pin()),
    ),
    html(
      "dl",
      "",
      ...entry(
        "Expression",
        [...expressions].map((text) => html("code", "", text)),
      ),
      ...entry("Sources", buttons(sources)),
      ...entry("Origins", origins.every((origin) => sources.includes(origin)) ? [] : buttons(origins)),
      ...entry("Feeds", buttons(ports(port.outgoing, "to"))),
    ),
  ];
}
