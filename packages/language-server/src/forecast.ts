// After an edit, a file asks the compiler much the same as before it. Asking all at once saves the round trips.
import type { Node } from '@stable-hooks/compiler';
import { lookAhead } from '@stable-hooks/engine';
import type { Opened } from './session.ts';

export class Forecast {
  private askedLast: readonly Node[] = [];

  /** Prepares for checking the file, and learns from it. It changes no result. */
  around<T>({ project, file, cx }: Opened, check: () => T): T {
    const unchanged = this.askedLast.filter((name) => project.file(name.file.path) === name.file);
    lookAhead(project, new Map([[file.path, cx.settings]]), unchanged);
    const known = project.namesAsked.length;
    const result = check();
    if (project.namesAsked.length > known) this.askedLast = project.namesAsked.slice(known);
    return result;
  }
}
