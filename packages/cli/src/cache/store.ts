// The results of the last run, project by project. Each stays valid for as long as none of its inputs changes.
import fs from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { fileURLToPath } from 'node:url';
import { readText, statOf } from '@stable-hooks/compiler';
import type { Session } from '@stable-hooks/engine';
import type { Result } from '../results.ts';
import { notify } from '../session.ts';
import { warn } from '../terminal.ts';
import { digestOf, fingerprintsOf, isUnchanged } from './fingerprint.ts';
import type { Fingerprint } from './fingerprint.ts';
import { inputsOf } from './inputs.ts';

/** The files of one project. `Input` is a path, or on disk its place among the fingerprints. */
interface Part<Input> {
  /** Stands for the files, and their settings. */
  readonly key: string;
  readonly inputs: readonly Input[];
  /** Files that matter only once they match one of the patterns. */
  readonly searched: readonly Input[];
  readonly patterns: readonly string[];
  readonly results: readonly Result[];
  readonly notices: readonly string[];
  readonly compilerNotice?: string;
}

interface Stored {
  readonly fingerprints: readonly Fingerprint[];
  readonly parts: readonly Part<number>[];
}

function withInputs<From, To>(part: Part<From>, convert: (input: From) => To): Part<To> {
  return { ...part, inputs: part.inputs.map(convert), searched: part.searched.map(convert) };
}

export class Cache {
  private readonly file: string;
  /** Those that were read, and still hold. */
  private readonly fingerprints = new Map<string, Fingerprint>();

  /** `command` is whatever on the command line affects results. Each has a file of its own. */
  constructor(
    folder: string,
    command: unknown,
    private readonly session: Session,
  ) {
    this.file = path.resolve(folder, `${digestOf(JSON.stringify(command)).replace(/\W/g, '')}.json`);
  }

  /** The results for all targets, of which `lint` is given those that have none yet. */
  resultsOf(targets: readonly string[], lint: (files: readonly string[]) => Result[]): Result[] {
    const wanted = this.byProject(targets);
    const kept = this.read(wanted);
    for (const { key } of kept) wanted.delete(key);
    const stale = new Set([...wanted.values()].flat());
    const fresh = stale.size > 0 ? lint(targets.filter((file) => stale.has(file))) : [];
    const results = new Map(
      [...kept.flatMap((part) => part.results), ...fresh].map((each) => [each.filePath, each]),
    );
    const resultOf = (file: string): Result => results.get(path.resolve(file))!;

    const made = [...wanted].flatMap(([key, files]) => this.partOf(key, files, files.map(resultOf)) ?? []);
    const notices = kept.flatMap((part) => part.notices);
    if (!this.session.inputsOf([...stale]).compilerNotice)
      notices.push(...kept.flatMap((part) => part.compilerNotice ?? []).slice(0, 1));
    notices.forEach(notify);
    if (made.length > 0) this.write([...kept, ...made]);
    return targets.map(resultOf);
  }

  private byProject(targets: readonly string[]): Map<string, string[]> {
    const { session } = this;
    const byHome = new Map<string | undefined, string[]>();
    for (const file of targets) {
      const home = session.homeOf(file);
      (byHome.get(home) ?? byHome.set(home, []).get(home)!).push(file);
    }
    const keyOf = (files: readonly string[]): string => {
      const settings = [...new Set(files.map((file) => session.settingsOf(file)))];
      const placed = files.map((file) => [file, settings.indexOf(session.settingsOf(file))]);
      return digestOf(JSON.stringify([process.cwd(), settings, session.baselineStateOf(files), placed]));
    };
    return new Map([...byHome.values()].map((files) => [keyOf(files), files]));
  }

  /** A file that is absent, damaged or in another format is simply a miss. */
  private read(wanted: ReadonlyMap<string, unknown>): Part<string>[] {
    try {
      const text = fs.readFileSync(this.file, 'utf8');
      const [checksum, body] = [text.slice(0, text.indexOf('\n')), text.slice(text.indexOf('\n') + 1)];
      if (checksum !== digestOf(body)) return [];
      const { fingerprints, parts } = JSON.parse(body) as Stored;
      for (const each of fingerprints) if (isUnchanged(each)) this.fingerprints.set(each[0], each);
      return parts
        .filter(({ key }) => wanted.has(key))
        .map((part) => withInputs(part, (place) => fingerprints[place]![0]))
        .filter((part) => this.holds(part));
    } catch {
      return [];
    }
  }

  private holds({ inputs, searched, patterns }: Part<string>): boolean {
    const isSame = (input: string): boolean => this.fingerprints.has(input);
    const matches = (text = ''): boolean => patterns.some((pattern) => new RegExp(pattern).test(text));
    return inputs.every(isSame) && searched.every((file) => isSame(file) || !matches(readText(file)));
  }

  /** Undefined if a file has gone since it was read. */
  private partOf(
    key: string,
    targets: readonly string[],
    results: readonly Result[],
  ): Part<string> | undefined {
    const { notices, compilerNotice, ...given } = this.session.inputsOf(targets);
    const files = [...new Set([...given.files, ...targets])];
    if (!files.every(statOf)) return undefined;
    // Our own code is an input too, which covers our version.
    const inputs = [...inputsOf({ ...given, files }).add(fileURLToPath(import.meta.url))];
    const searches = given.projects.map(({ surroundings }) => surroundings.searches);
    const searched = [...new Set(searches.flatMap(({ paths }) => paths))];
    const patterns = [...new Set(searches.flatMap((each) => each.patterns))];
    return { key, inputs, searched, patterns, results, notices, compilerNotice };
  }

  private write(parts: readonly Part<string>[]): void {
    const paths = new Set(parts.flatMap(({ inputs, searched }) => [...inputs, ...searched]));
    const known = [...paths].flatMap((each) =>
      this.fingerprints.has(each) ? [this.fingerprints.get(each)!] : [],
    );
    const others = fingerprintsOf(
      [...paths].filter((each) => !this.fingerprints.has(each)),
      performance.timeOrigin,
    );
    if (!others) return;
    const fingerprints = [...known, ...others];
    const places = new Map(fingerprints.map(([each], place) => [each, place]));
    const stored: Stored = {
      fingerprints,
      parts: parts.map((part) => withInputs(part, (each) => places.get(each)!)),
    };
    const body = JSON.stringify(stored);
    try {
      fs.mkdirSync(path.dirname(this.file), { recursive: true });
      writeFileAtomic.sync(this.file, `${digestOf(body)}\n${body}`, { fsync: false });
    } catch (error) {
      warn(`The cache was not saved: ${(error as Error).message}`);
    }
  }
}
