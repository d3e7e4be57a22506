/** The bars between the page's quarters, which move by pointer or by arrow keys. */

const LEAST = 15;
const STEP = 5;

/** The bar sets the variable of its own id on its parent, to a percentage. */
export function makeSplitter(bar: HTMLElement, axis: "x" | "y", start: number): void {
  const area = bar.parentElement ?? bar;
  const move = (percent: number): void => {
    const kept = String(Math.min(Math.max(percent, LEAST), 100 - LEAST));
    area.style.setProperty(`--${bar.id}`, `${kept}%`);
    bar.setAttribute("aria-valuenow", kept);
    sessionStorage.setItem(bar.id, kept);
  };
  bar.onpointerdown = (event) => {
    event.preventDefault();
    bar.setPointerCapture(event.pointerId);
  };
  bar.onpointermove = (event) => {
    if (bar.hasPointerCapture(event.pointerId)) {
      const frame = area.getBoundingClientRect();
      move((100 * (event[axis] - frame[axis])) / (axis === "x" ? frame.width : frame.height));
    }
  };
  bar.onkeydown = ({ key }) => {
    const direction = /^Arrow(Left|Up)/.test(key) ? -1 : key.startsWith("Arrow") ? 1 : 0;
    move(Number(bar.getAttribute("aria-valuenow")) + direction * STEP);
  };
  bar.ondblclick = () => move(start);
  move(Number(sessionStorage.getItem(bar.id) ?? start));
}
