/** The row of tabs, and the one area in which their panes take turns. Each keeps its own scroll offset. */
import { button, byId } from "./dom.js";

export class Tabs {
  current: string;
  private shown = "";
  private readonly host = byId("pane", HTMLElement);
  private readonly offsets = new Map<string, [number, number]>();

  constructor(names: string[], chosen: () => void) {
    this.current = names.find((name) => name === sessionStorage.getItem("tab")) ?? names[0] ?? "";
    const mark = (): void =>
      tabs.forEach((tab) => tab.setAttribute("aria-selected", String(tab.textContent === this.current)));
    const tabs = names.map((name) => {
      const tab = button("", name, () => {
        this.current = name;
        sessionStorage.setItem("tab", name);
        mark();
        chosen();
      });
      tab.id = idOf(name);
      tab.setAttribute("role", "tab");
      return tab;
    });
    byId("tabs", HTMLElement).append(...tabs);
    mark();
  }

  show(content: Element): void {
    this.offsets.set(this.shown, [this.scroller().scrollLeft, this.scroller().scrollTop]);
    this.shown = this.current;
    this.host.replaceChildren(content);
    this.host.setAttribute("aria-labelledby", idOf(this.shown));
    this.scroller().scrollTo(...(this.offsets.get(this.shown) ?? [0, 0]));
  }

  /** A pane with parts that stand still names the one that scrolls. */
  private scroller(): Element {
    return this.host.querySelector(".scroller") ?? this.host;
  }
}

function idOf(name: string): string {
  return `tab-${name.toLowerCase()}`;
}
