/** The dialect, its release and the Templates box. They outlive a reload, unless the server now starts with others. */
import { ask } from "./api.js";
import { byId } from "./dom.js";

interface Choice {
  dialect: string;
  release: string | null;
  templates: boolean;
}

export class Settings {
  private readonly dialect = byId("dialect", HTMLSelectElement);
  private readonly release = byId("release", HTMLSelectElement);
  private readonly templates = byId("templates", HTMLInputElement);

  constructor(dialects: string[], start: Choice, changed: () => void) {
    const key = `settings ${start.dialect} ${start.release} ${start.templates}`;
    const kept: Choice = JSON.parse(sessionStorage.getItem(key) ?? "null") ?? start;
    this.dialect.append(...[...new Set([...dialects, start.dialect])].map((name) => new Option(name)));
    this.dialect.value = kept.dialect;
    this.templates.checked = kept.templates;
    this.listReleases(kept.release);
    const save = (): void => {
      const choice: Choice = {
        dialect: this.dialect.value,
        release: this.release.value,
        templates: this.templates.checked,
      };
      sessionStorage.setItem(key, JSON.stringify(choice));
      changed();
    };
    this.release.onchange = this.templates.onchange = save;
    this.dialect.onchange = () => {
      this.listReleases(null);
      save();
    };
  }

  /** As a request states them. */
  fields(): { dialect: string; templates: boolean } {
    const { dialect, release, templates } = this;
    return { dialect: dialect.value + (release.value && `@${release.value}`), templates: templates.checked };
  }

  private listReleases(chosen: string | null): void {
    const offer = (releases: string[]): void => {
      this.release.replaceChildren(new Option("any", ""), ...releases.map((name) => new Option(name)));
      this.release.value = chosen ?? "";
    };
    offer(chosen ? [chosen] : []);
    const dialect = this.dialect.value;
    ask("releases", { dialect, templates: false, sql: "" }).then(
      ({ releases }) => dialect === this.dialect.value && offer(releases),
      // The check that follows fails for the same reason, and shows it.
      () => {},
    );
  }
}
