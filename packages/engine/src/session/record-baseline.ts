// Works out what the baseline files should hold, from the findings of the files that were checked.
import path from 'node:path';
import { isInside, normalizePath, statOf, UserError } from '@stable-hooks/compiler';
import type { SourceFile } from '@stable-hooks/compiler';
import { nameIn } from '../baseline/finder.ts';
import type { BaselineFinder, BaselineOnDisk } from '../baseline/finder.ts';
import { EMPTY_BASELINE, printBaseline } from '../baseline/format.ts';
import type { Baseline, Entries } from '../baseline/format.ts';
import { entriesFor, match, withThoseBehind } from '../baseline/match.ts';
import type { OpenFile } from '../core/analysis.ts';
import type { Finding } from '../core/finding.ts';
import { silences, suppressorsOf } from '../suppressions/directives.ts';
import type { HostedFile } from './hosted.ts';
import { rulesFor } from './inline-config.ts';
import type { ActiveRule } from './rule-config.ts';

/** What a project's ESLint config says of one file. */
export interface EslintConfig extends Pick<HostedFile, 'cwd' | 'settings'> {
  readonly rules: readonly Omit<ActiveRule, 'severity'>[];
  readonly honoursReactComments: boolean;
}

export interface BaselineRequest {
  /** Ignored ones too, since they lose their entries. */
  readonly paths: readonly string[];
  /** The folders that were named. A file that is gone from one loses its entries. */
  readonly folders: readonly string[];
  /** For each of the `paths` whose ESLint config counts too: that config, or undefined if ESLint ignores the file. */
  readonly eslint: ReadonlyMap<string, EslintConfig | undefined>;
  readonly prune?: boolean;
  /** A damaged baseline counts as an empty one. */
  readonly force?: boolean;
}

export interface BaselinePlan {
  readonly path: string;
  /** Undefined for a file that is absent or damaged. */
  readonly before: string | undefined;
  /** Undefined if there is nothing to write. */
  readonly after: string | undefined;
  /** Counts of entries. */
  readonly total: number;
  readonly added: number;
  readonly removed: number;
}

export interface Heard {
  readonly file: SourceFile;
  readonly findings: readonly Finding[];
}

/** The findings that no comment silences, with those that wait behind them. */
export function heardIn(
  { cx, file }: OpenFile,
  rules: EslintConfig['rules'],
  honoursReactComments = true,
): Finding[] {
  return rules.flatMap(({ rule, options }) => {
    const suppressorsAt = suppressorsOf(file, (name) =>
      honoursReactComments ? silences(name, rule.name) : name === `stable-hooks/${rule.name}`,
    );
    const isHeard = ({ start }: Finding): boolean => suppressorsAt(start).length === 0;
    return withThoseBehind(rule.check(cx, file, options).filter(isHeard)).filter(isHeard);
  });
}

export const heardBySettings = (opened: OpenFile): Finding[] =>
  heardIn(opened, rulesFor(opened.file, opened.cx.settings).active);

/** Two configs may find the same thing, each with its own names. */
export function unionOf(first: readonly Finding[], second: readonly Finding[]): Finding[] {
  const all = [...first];
  for (const finding of second) {
    const index = first.findIndex((each) =>
      (['rule', 'messageId', 'start', 'call'] as const).every((key) => each[key] === finding[key]),
    );
    if (index < 0) all.push(finding);
    else all[index] = { ...finding, names: [...(all[index]!.names ?? []), ...(finding.names ?? [])] };
  }
  return all.sort((a, b) => a.start - b.start);
}

/** Undefined for a damaged one that may be overwritten. */
export function readForRecording(
  finder: BaselineFinder,
  baselinePath: string,
  force: boolean | undefined,
): BaselineOnDisk | undefined {
  try {
    return finder.read(baselinePath);
  } catch (error) {
    if (force && error instanceof UserError) return undefined;
    throw error;
  }
}

function countBeyond({ files }: Baseline, other: Baseline): number {
  let count = 0;
  for (const [name, entries] of files)
    for (const [key, marks] of entries)
      count += Math.max(0, marks.length - (other.files.get(name)?.get(key)?.length ?? 0));
  return count;
}

/** `checked` has no key for a file that could not be checked, and undefined for one with nothing to find. */
export function planBaselines(
  finder: BaselineFinder,
  { paths, folders, eslint, prune, force }: BaselineRequest,
  checked: ReadonlyMap<string, Heard | undefined>,
): BaselinePlan[] {
  return [...new Set(paths.map((file) => finder.pathFor(file)))].sort().map((baselinePath) => {
    const found = readForRecording(finder, baselinePath, force);
    const old = found?.baseline ?? EMPTY_BASELINE;
    const own = paths.filter((file) => finder.pathFor(file) === baselinePath);
    const listed = new Set(own.map((file) => nameIn(baselinePath, file)));
    const hasLeft = (name: string): boolean => {
      const file = normalizePath(path.resolve(path.dirname(baselinePath), name));
      if (listed.has(name) || !folders.some((folder) => isInside(folder, file))) return false;
      return !statOf(file) || finder.pathFor(file) !== baselinePath;
    };
    const files = new Map<string, Entries>([...old.files].filter(([name]) => !hasLeft(name)));
    for (const file of own.filter((each) => checked.has(each))) {
      const [name, heard] = [nameIn(baselinePath, file), checked.get(file)];
      if (!heard) files.delete(name);
      else if (prune) files.set(name, match(heard.file, files.get(name) ?? new Map(), heard.findings).used);
      else files.set(name, entriesFor(heard.file, heard.findings));
    }

    const next = { eslint: old.eslint || (!prune && own.some((file) => eslint.has(file))), files };
    const total = countBeyond(next, EMPTY_BASELINE);
    const text = printBaseline(next);
    const isNeeded = !found || (found.text === undefined ? total > 0 : text !== printBaseline(old));
    const lineEnd = found?.text?.includes('\r\n') ? '\r\n' : '\n';
    return {
      path: baselinePath,
      before: found?.text,
      after: isNeeded ? text.replaceAll('\n', lineEnd) : undefined,
      total,
      added: countBeyond(next, old),
      removed: countBeyond(old, next),
    };
  });
}
