// Notices changes on disk by comparing stamps. It needs no events, so it works inside a synchronous lint rule.
import type fs from 'node:fs';
import path from 'node:path';
import { foldersFrom, inFolder, isInstalled } from '../paths.ts';
import { ABSENT_STAMP, stampOf, statOf } from '../stamps.ts';
import type { Included } from './includes.ts';
import { entriesIn, isSourceFile } from './source-files.ts';
import { Throttle } from '../throttle.ts';

/** A file system's clock may lag ours. */
const CLOCK_SLACK_MS = 20;

export interface DiskChanges {
  readonly edited: string[];
  /** Files came or went, or a config changed. */
  isStructural: boolean;
}

function entriesOf(folder: string): fs.Dirent[] {
  // Editors' swap files and the like change nothing.
  return entriesIn(folder).filter(
    (entry) =>
      !entry.name.startsWith('.') &&
      (!entry.isFile() || isSourceFile(entry.name) || entry.name.endsWith('.json')),
  );
}

const namesIn = (entries: readonly fs.Dirent[]): string => entries.map(({ name }) => name).join('/');

class Group {
  readonly files = new Map<string, string>();
  readonly folders = new Map<string, { stamp: string; names: string }>();
  readonly throttle = new Throttle();

  look(changes: DiskChanges): void {
    for (const [file, stamp] of this.files) {
      const now = stampOf(statOf(file));
      if (now === stamp) continue;
      this.files.set(file, now);
      if (now === ABSENT_STAMP || stamp === ABSENT_STAMP || !isSourceFile(file)) changes.isStructural = true;
      else changes.edited.push(file);
    }
    for (const [folder, known] of this.folders) {
      const stamp = stampOf(statOf(folder));
      if (stamp === known.stamp) continue;
      known.stamp = stamp;
      changes.isStructural ||= namesIn(entriesOf(folder)) !== known.names;
    }
  }
}

export class DiskWatch {
  private readonly own = new Group();
  private readonly installed = new Group();

  /** `readAt` is when the compiler began to read them: one that is newer may have been read too early. */
  track(files: Iterable<string>, root: string, readAt: number): void {
    for (const file of files) {
      const group = isInstalled(file) && !isInstalled(root) ? this.installed : this.own;
      if (group.files.has(file)) continue;
      const stats = statOf(file);
      const isSuspect = stats && isSourceFile(file) && stats.ctimeMs > readAt - CLOCK_SLACK_MS;
      group.files.set(file, isSuspect ? 'suspect' : stampOf(stats));
      if (group === this.own) this.trackFolders(path.dirname(file), root);
    }
    for (const folder of foldersFrom(root)) {
      for (const name of ['package.json', 'tsconfig.json', 'jsconfig.json'])
        this.trackAbsent(inFolder(folder, name));
      this.trackFolder(this.installed, inFolder(folder, 'node_modules'), (name) => name.startsWith('@'));
    }
  }

  trackIncluded(places: readonly Included[]): void {
    for (const place of places) {
      if (isSourceFile(place.path) && !statOf(place.path)) this.trackAbsent(place.path);
      else this.trackFolder(this.own, place.path, (name) => name !== 'node_modules');
    }
  }

  private trackAbsent(file: string): void {
    if (!this.own.files.has(file)) this.own.files.set(file, stampOf(statOf(file)));
  }

  private trackFolders(folder: string, root: string): void {
    for (const each of foldersFrom(folder)) {
      // A folder with no source yet may get some.
      this.trackFolder(this.own, each, (name) => name !== 'node_modules');
      if (!each.startsWith(`${root}/`)) break;
    }
  }

  private readonly descended = new Set<string>();

  private trackFolder(group: Group, folder: string, descends?: (name: string) => boolean): void {
    if (descends ? this.descended.has(folder) : group.folders.has(folder)) return;
    const stamp = stampOf(statOf(folder));
    const entries = entriesOf(folder);
    if (!group.folders.has(folder)) group.folders.set(folder, { stamp, names: namesIn(entries) });
    if (!descends) return;
    this.descended.add(folder);
    for (const entry of entries) {
      if (entry.name === 'package.json' && group === this.own) this.trackAbsent(inFolder(folder, entry.name));
      if (entry.isDirectory() && descends(entry.name)) this.trackFolder(group, inFolder(folder, entry.name));
    }
  }

  changes(isForced: boolean): DiskChanges {
    const changes: DiskChanges = { edited: [], isStructural: false };
    for (const group of [this.own, this.installed]) group.throttle.run(isForced, () => group.look(changes));
    return changes;
  }
}
