// Tells whether files and folders are as they were: by their stamps, and when those differ, by their contents.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { isSourceFile, stampOf, statOf } from '@stable-hooks/compiler';

export type Fingerprint = readonly [path: string, stamp: string, digest: string];

/** Some file systems count time in steps this long, so a recent stamp may hide a second write. */
const COARSEST_CLOCK_MS = 2000;

export function digestOf(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('base64');
}

/** The entries that an import or a config could refer to. */
export function relevantEntries(folder: string): fs.Dirent[] {
  const isRelevant = (entry: fs.Dirent): boolean =>
    entry.isFile()
      ? isSourceFile(entry.name) ||
        /^(package|[jt]sconfig.*)\.json$|^\.gitignore$|\.(mdx?|astro|vue|svelte|html)$/.test(entry.name)
      : !/^(node_modules|\.git|\.cache|\.bin)$/.test(entry.name);
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).filter(isRelevant);
  } catch {
    return [];
  }
}

/** What is absent, empty or unreadable has the empty digest. */
function contentOf(path: string, stats: fs.Stats | undefined): string {
  try {
    if (stats?.isFile()) return digestOf(fs.readFileSync(path));
    const names = relevantEntries(path).map((entry) =>
      entry.isSymbolicLink() ? `${entry.name}>${fs.readlinkSync(`${path}/${entry.name}`)}` : entry.name,
    );
    return names.length > 0 ? digestOf(names.join('\n')) : '';
  } catch {
    return '';
  }
}

/** Undefined if anything changed after `since`, when the compiler may have read it already. */
export function fingerprintsOf(paths: Iterable<string>, since: number): Fingerprint[] | undefined {
  const fingerprints: Fingerprint[] = [];
  for (const path of paths) {
    const digest = contentOf(path, statOf(path));
    const stats = statOf(path);
    if (stats && stats.ctimeMs >= since && (stats.isFile() || hasNewEntry(path, since))) return undefined;
    fingerprints.push([
      path,
      stats && stats.ctimeMs > since - COARSEST_CLOCK_MS ? '' : stampOf(stats),
      digest,
    ]);
  }
  return fingerprints;
}

/** A folder's stamp also moves for a log or a swap file. A source file that went is caught by its own absence. */
function hasNewEntry(folder: string, since: number): boolean {
  return relevantEntries(folder).some((entry) => {
    const stats = fs.lstatSync(`${folder}/${entry.name}`, { throwIfNoEntry: false });
    return !stats || (stats.isDirectory() ? stats.birthtimeMs : stats.ctimeMs) >= since;
  });
}

export function isUnchanged([path, stamp, digest]: Fingerprint): boolean {
  const stats = statOf(path);
  return stampOf(stats) === stamp || contentOf(path, stats) === digest;
}
