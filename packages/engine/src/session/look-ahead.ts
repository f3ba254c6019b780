// Asking the native compiler one thing at a time leaves each side idle while the other works.
import type { Node, Project } from '@stable-hooks/compiler';
import { importToResolve } from '../program/callee.ts';
import type { Settings } from '../settings/schema.ts';
import { activeRules } from './rule-config.ts';

/** Gets in bulk what checking these files will need. It changes no result. */
export function lookAhead(
  project: Project,
  settingsByPath: ReadonlyMap<string, Settings>,
  likelyNames: readonly Node[] = [],
): void {
  const names = new Set(likelyNames);
  for (const [path, file] of project.files([...settingsByPath.keys()])) {
    for (const { rule, options } of activeRules(settingsByPath.get(path)!)) {
      for (const callee of rule.calleesIn(file, options)) {
        const name = importToResolve(project, callee);
        if (name) names.add(name);
      }
    }
  }
  project.expectDeclarationsOf([...names]);
}
