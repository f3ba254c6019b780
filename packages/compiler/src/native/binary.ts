import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { version } from 'typescript/package.json';

export const PLATFORM = `${process.platform}-${process.arch}`;

/** The native compiler that matches the bundled client, if it is installed for this platform. */
export function findNativeBinary(): string | undefined {
  const load = createRequire(import.meta.url);
  try {
    const manifest = load.resolve(`@typescript/typescript-${PLATFORM}/package.json`);
    const binary = path.join(path.dirname(manifest), 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
    fs.accessSync(binary, fs.constants.X_OK);
    // The protocol has no versions, so the project's own TypeScript 7 will do only if it is the very same.
    return (load(manifest) as { version: string }).version === version ? binary : undefined;
  } catch {
    return undefined;
  }
}
