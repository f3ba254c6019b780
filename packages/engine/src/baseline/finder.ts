// The baseline of each source file. Which one it is depends on the file's place, and not on where a command runs.
import path from 'node:path';
import {
  foldersFrom,
  isInside,
  normalizePath,
  readText,
  relativePath,
  stampOf,
  statOf,
  UserError,
} from '@stable-hooks/compiler';
import { findConfig } from '../settings/load.ts';
import type { Config } from '../settings/load.ts';
import { BASELINE_FILE, EMPTY_BASELINE, parseBaseline } from './format.ts';
import type { Baseline, Entries } from './format.ts';

export interface BaselineOnDisk {
  /** Undefined if there is no such file. */
  readonly text?: string;
  readonly baseline: Baseline;
}

const parsed = new Map<string, { stamp: string; found: BaselineOnDisk }>();

/** Read again only when it changes, since the plugin asks for every file. */
function baselineAt(file: string): BaselineOnDisk {
  const stats = statOf(file);
  if (!stats) return { baseline: EMPTY_BASELINE };
  const stamp = stampOf(stats);
  if (parsed.get(file)?.stamp !== stamp) {
    const text = readText(file);
    if (text === undefined) throw new UserError(`${file} cannot be read.`);
    parsed.set(file, { stamp, found: { text, baseline: parseBaseline(file, text) } });
  }
  return parsed.get(file)!.found;
}

/** macOS may spell a name's accents apart from its letters. */
export const nameIn = (baselinePath: string, file: string): string =>
  relativePath(path.dirname(baselinePath), file).normalize();

/** It looks at the disk once for each question, so one run sees one state. */
export class BaselineFinder {
  private readonly configs = new Map<string, Config>();
  private readonly paths = new Map<string, string>();
  private readonly baselines = new Map<string, BaselineOnDisk>();

  constructor(private readonly cwd: string) {}

  /** Where the file's baseline is, or would be made. */
  pathFor(file: string): string {
    const folder = path.dirname(file);
    if (!this.paths.has(folder))
      this.paths.set(folder, normalizePath(path.join(this.homeOf(folder), BASELINE_FILE)));
    return this.paths.get(folder)!;
  }

  /** Throws an error that names a damaged file. */
  read(baselinePath: string): BaselineOnDisk {
    if (!this.baselines.has(baselinePath)) this.baselines.set(baselinePath, baselineAt(baselinePath));
    return this.baselines.get(baselinePath)!;
  }

  entriesOf(file: string): Entries | undefined {
    const baselinePath = this.pathFor(file);
    return this.read(baselinePath).baseline.files.get(nameIn(baselinePath, file));
  }

  /** A text that changes whenever the entries of these files do, or the error in them. */
  fingerprintOf(files: Iterable<string>): string {
    const describe = (file: string): unknown => {
      try {
        const entries = this.entriesOf(file);
        return entries ? [[file, ...entries]] : [];
      } catch (error) {
        return String(error);
      }
    };
    return JSON.stringify([...new Set([...files].flatMap(describe))]);
  }

  private homeOf(folder: string): string {
    const holds = (name: string) => (each: string) => statOf(path.join(each, name)) !== undefined;
    const config = findConfig(folder, this.configs).file;
    const above = foldersFrom(folder);
    const top = config
      ? above.find((each) => isInside(each, path.dirname(config)))
      : above.find(holds('.git'));
    const within = top ? above.slice(0, above.indexOf(top) + 1) : above;
    // One that exists comes first, so that it stays in force when settings or a manifest are added.
    return (
      within.find(holds(BASELINE_FILE)) ??
      (config ? top : within.find(holds('package.json'))) ??
      top ??
      (isInside(this.cwd, folder) ? this.cwd : folder)
    );
  }
}
