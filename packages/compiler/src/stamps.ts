import fs from 'node:fs';

export const ABSENT_STAMP = '-';

/** Undefined for a path that is absent or out of reach. */
export function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Changes whenever the file or folder does. */
export function stampOf(stats: fs.Stats | undefined): string {
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}` : ABSENT_STAMP;
}
