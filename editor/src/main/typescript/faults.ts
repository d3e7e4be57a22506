/** A fault as the page shows it. */
import { toRange, type Fault, type Position } from "./api.js";

/** Where the user must look: an earlier word if the best fix replaces one, as with FORM for FROM. */
export function culprit({ position, fixes }: Fault): Position {
  const fixed = fixes[0]?.position;
  const earlier =
    fixed &&
    !toRange(fixed).isEmpty() &&
    toRange(fixed).getEndPosition().isBeforeOrEqual(toRange(position).getStartPosition());
  return earlier ? fixed : position;
}

/** The library's advice names a flag and a method, and the page has a box. */
export function wording({ code, message }: Fault): string {
  return code === "templates-off"
    ? message.replace(/[^.。]*--templates.*$/, " Tick Templates, at the top of the page.")
    : message;
}
