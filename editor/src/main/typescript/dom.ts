/** All of the page is built through these, which take strings as text and never as markup. */

type Child = Node | string;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  children.forEach((child) => element.append(child));
  return element;
}

export function svg(tag: string, attributes: Record<string, string | number>, ...children: Child[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  children.forEach((child) => element.append(child));
  return element;
}

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${type.name} called ${id}.`);
  }
  return element;
}

export function note(text: string): HTMLElement {
  return html("p", "note", text);
}

export function failure(reason: unknown): HTMLElement {
  return html("p", "note failure", reason instanceof Error ? reason.message : String(reason));
}

export function button(className: string, label: string, click: () => void): HTMLButtonElement {
  return Object.assign(html("button", className, label), { onclick: click });
}

/** One line of at most so many characters. */
export function brief(text: string, longest: number): string {
  const characters = [...text.slice(0, 20 * longest).replace(/\s+/g, " ")];
  return characters.length > longest ? characters.slice(0, longest - 1).join("") + "…" : characters.join("");
}
