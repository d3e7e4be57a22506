/** The sample DDL belongs to the sample script. Beside a newcomer's own script, it would make every table unknown. */
import { byId } from "./dom.js";
import { replaceText, type Editor } from "./editors.js";

export function tieSamples(script: Editor, sampleSql: string, ddl: Editor, sampleDdl: string): void {
  // Formatting changes lines, so the script counts as the sample while it has the sample's comment or names its view.
  const marks = [/^--.*/m, /(?<=VIEW )\w+/].flatMap((pattern) => sampleSql.match(pattern) ?? []);
  const isSample = (): boolean => marks.some((mark) => script.getValue().includes(mark));
  let was = isSample();
  script.onDidChangeModelContent(() => {
    const is = isSample();
    if (was && !is && ddl.getValue() === sampleDdl) {
      replaceText(ddl, "");
    } else if (!was && script.getValue() === sampleSql && ddl.getValue() === "") {
      replaceText(ddl, sampleDdl);
    }
    was = is;
  });
  const restore = byId("sample", HTMLButtonElement);
  const offer = (): void => {
    restore.hidden = ddl.getValue().trim() !== "";
  };
  restore.onclick = () => replaceText(ddl, sampleDdl);
  ddl.onDidChangeModelContent(offer);
  offer();
}
