// Asking the native compiler one thing at a time leaves each side idle while the other works.
import type { Node, Project } from '@stable-hooks/compiler';
import { analysisOf } from '../core/analysis.ts';
import type { OpenFile } from '../core/analysis.ts';
import type { Settings } from '../core/settings.ts';
import { importToResolve } from '../program/callee.ts';
import { firstSpecifierLike } from '../program/module-keys.ts';
import { allTwins } from '../program/twin-files.ts';
import { importPathOf } from '../syntax/import-paths.ts';
import { activeRules } from './rule-config.ts';

/** Gets in bulk what checking these files will need. It changes no result. */
export function lookAhead(
  project: Project,
  settingsByPath: ReadonlyMap<string, Settings>,
  likelyNames: readonly Node[] = [],
): void {
  const names = new Set(likelyNames);
  for (const [path, file] of project.files([...settingsByPath.keys()])) {
    const hasTwins = allTwins(analysisOf(project, settingsByPath.get(path)!), null).length > 0;
    for (const { rule, options } of activeRules(settingsByPath.get(path)!)) {
      for (const callee of rule.calleesIn(file, options)) {
        const name = importToResolve(project, callee);
        if (name) names.add(name);
        const specifier = name && hasTwins ? importPathOf(name)?.specifier : undefined;
        if (specifier) names.add(firstSpecifierLike(project, specifier));
      }
    }
  }
  project.expectDeclarationsOf([...names]);
}

/** After an edit, a file asks the compiler much the same as before it. Asking all at once saves the round trips. */
export class Forecast {
  private askedLast: readonly Node[] = [];

  /** Prepares for checking the file, and learns from it. It changes no result. */
  around<T>({ cx: { project, settings }, file }: OpenFile, check: () => T): T {
    const unchanged = this.askedLast.filter((name) => project.file(name.file.path) === name.file);
    lookAhead(project, new Map([[file.path, settings]]), unchanged);
    const known = project.namesAsked.length;
    const result = check();
    if (project.namesAsked.length > known) this.askedLast = project.namesAsked.slice(known);
    return result;
  }
}
