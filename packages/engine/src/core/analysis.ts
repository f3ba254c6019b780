import type { Project, SourceFile } from '@stable-hooks/compiler';
import { Memo, perObject } from './memo.ts';
import type { Settings } from './settings.ts';

/** A project under one set of settings. Everything that crosses files is cached on it. */
export interface Analysis {
  readonly project: Project;
  readonly settings: Settings;
  /** For rules that ask what is fresh, and need none of the costly proofs of what is stable. */
  readonly skipsCostlyProofs: boolean;
  /** The analysis that this one skips the proofs of. */
  readonly thorough?: Analysis;
  /** One memo for each query. */
  readonly answers: unknown[];
}

const analyses = new WeakMap<Project, WeakMap<Settings, Analysis>>();

function newAnalysis(project: Project, settings: Settings, thorough?: Analysis): Analysis {
  return {
    project,
    settings,
    thorough,
    skipsCostlyProofs: thorough !== undefined,
    answers: new Array(queryCount),
  };
}

export function analysisOf(project: Project, settings: Settings): Analysis {
  let bySettings = analyses.get(project);
  if (!bySettings) analyses.set(project, (bySettings = new WeakMap()));
  let analysis = bySettings.get(settings);
  if (!analysis) bySettings.set(settings, (analysis = newAnalysis(project, settings)));
  return analysis;
}

export const withoutCostlyProofs = perObject((cx: Analysis) =>
  newAnalysis(cx.project, cx.settings, cx.thorough ?? cx),
);

let queryCount = 0;

/** Defines a question that is answered once for each analysis and key. `giveUp` answers on a cycle. */
export function query<K, V>(
  compute: (cx: Analysis, key: K) => V,
  giveUp: (key: K) => V,
): (cx: Analysis, key: K) => V {
  const id = queryCount++;
  const start = (cx: Analysis) => new Memo((key: K) => compute(cx, key), giveUp);
  return (cx, key) => ((cx.answers[id] ??= start(cx)) as Memo<K, V>).get(key);
}

/** A query that needs no proof, so that an analysis which skips proofs has the same answers. */
export function sharedQuery<K, V>(
  compute: (cx: Analysis, key: K) => V,
  giveUp: (key: K) => V,
): (cx: Analysis, key: K) => V {
  const ask = query(compute, giveUp);
  return (cx, key) => ask(cx.thorough ?? cx, key);
}

/** A file, with the analysis of its project under its settings. */
export interface OpenFile {
  readonly cx: Analysis;
  readonly file: SourceFile;
}
