import type { Project } from '@stable-hooks/compiler';
import { memoized } from './memo.ts';
import type { Settings } from './settings/schema.ts';
import { perNode } from './syntax/nodes.ts';

/** A project under one set of settings. Everything that crosses files is cached on it. */
export interface Analysis {
  readonly project: Project;
  readonly settings: Settings;
}

const analyses = new WeakMap<Project, WeakMap<Settings, Analysis>>();

export function analysisOf(project: Project, settings: Settings): Analysis {
  let bySettings = analyses.get(project);
  if (!bySettings) analyses.set(project, (bySettings = new WeakMap()));
  let analysis = bySettings.get(settings);
  if (!analysis) bySettings.set(settings, (analysis = { project, settings }));
  return analysis;
}

export const withoutCostlyProofs = perNode((cx: Analysis): Analysis => ({
  ...cx,
  settings: { ...cx.settings, skipsCostlyProofs: true },
}));

/** Defines a question that is answered once for each analysis and key. `giveUp` answers on a cycle. */
export function query<K, V>(
  compute: (cx: Analysis, key: K) => V,
  giveUp: (key: K) => V,
): (cx: Analysis, key: K) => V {
  const tables = new WeakMap<Analysis, (key: K) => V>();
  return (cx, key) => {
    let table = tables.get(cx);
    if (!table) tables.set(cx, (table = memoized((each: K) => compute(cx, each), giveUp)));
    return table(key);
  };
}

export function pathsContaining({ project }: Analysis, text: string): readonly string[] {
  return searchOf(project)(text);
}

/** Among the files that are not installed. */
export const ownPathsContaining = query(
  ({ project }, text: string): readonly string[] =>
    project.paths().filter((path) => !path.includes('/node_modules/') && project.contains(path, text)),
  () => [],
);

const searchOf = perNode((project: Project) =>
  memoized(
    (text: string) => project.paths().filter((path) => project.contains(path, text)),
    () => [],
  ),
);
