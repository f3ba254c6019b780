// The results of the last run, valid for as long as none of its inputs changes. A hook can affect any file, so
// the cache is all or nothing.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { statOf } from '@stable-hooks/compiler';
import type { Session } from '@stable-hooks/engine';
import writeFileAtomic from 'write-file-atomic';
import type { Result } from '../results.ts';
import { warn } from '../terminal.ts';
import { digestOf, fingerprintsOf, isUnchanged } from './fingerprint.ts';
import type { Fingerprint } from './fingerprint.ts';
import { inputsOf } from './inputs.ts';

interface Entry {
  readonly key: string;
  readonly fingerprints: readonly Fingerprint[];
  readonly results: Result[];
  readonly notices: readonly string[];
}

export class Cache {
  private readonly file: string;
  private readonly key: string;

  /** `command` is whatever on the command line affects results. Each has a file of its own. */
  constructor(
    folder: string,
    command: unknown,
    private readonly session: Session,
    private readonly targets: readonly string[],
  ) {
    this.file = path.resolve(folder, `${digestOf(JSON.stringify(command)).replace(/\W/g, '')}.json`);
    const settings = [...new Set(targets.map((file) => session.settingsOf(file)))];
    this.key = digestOf(
      JSON.stringify([
        process.cwd(),
        settings,
        session.baselineStateOf(targets),
        targets.map((file) => [file, settings.indexOf(session.settingsOf(file))]),
      ]),
    );
  }

  /** A file that is absent, damaged or in another format is simply a miss. */
  read(): Entry | undefined {
    try {
      const text = fs.readFileSync(this.file, 'utf8');
      const [checksum, body] = [text.slice(0, text.indexOf('\n')), text.slice(text.indexOf('\n') + 1)];
      const entry = checksum === digestOf(body) ? (JSON.parse(body) as Entry) : undefined;
      return entry?.key === this.key && entry.fingerprints.every(isUnchanged) ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  write(results: Result[], notices: readonly string[]): void {
    const { files, ...rest } = this.session.inputs();
    const read = [...new Set([...files, ...this.targets])];
    // Our own code is an input too, which covers our version.
    const inputs = inputsOf({ ...rest, files: read }).add(fileURLToPath(import.meta.url));
    const fingerprints = read.every(statOf) ? fingerprintsOf(inputs, performance.timeOrigin) : undefined;
    if (!fingerprints) return;
    const body = JSON.stringify({ key: this.key, fingerprints, results, notices } satisfies Entry);
    try {
      fs.mkdirSync(path.dirname(this.file), { recursive: true });
      writeFileAtomic.sync(this.file, `${digestOf(body)}\n${body}`, { fsync: false });
    } catch (error) {
      warn(`The cache was not saved: ${(error as Error).message}`);
    }
  }
}
