// The npm client, for scripts that ask the registry or install from it.
import { execFileSync } from 'node:child_process';

export const npm = (args, cwd) =>
  execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 2 ** 26 });

/** One field of a package's manifest, or `undefined` if it has none. */
export function view(spec, field) {
  const text = npm(['view', spec, field, '--json']).trim();
  return text ? JSON.parse(text) : undefined;
}
