// The real code that a script is pointed at. Scripts only read it.
import fs from 'node:fs';
import path from 'node:path';
import { check } from '../test/support/cli.js';

export function stop(message) {
  console.error(message);
  process.exit(2);
}

/** Every tool gets the files that `check` finds, so that they all read the same code. */
export function checkoutAt(cwd, sources) {
  const files = check(cwd, ...sources)
    .map(({ filePath }) => path.relative(cwd, filePath))
    .filter((file) => /\.[jt]sx?$/.test(file));
  return { name: path.basename(cwd), cwd, sources, files };
}

/** Reads `/one/app src shared /another/app`: a folder inside the checkout before it holds that one's sources. */
export function checkoutsIn(args, { isOptional = false } = {}) {
  if (args.length === 0 && !isOptional)
    stop('Name a checkout, and optionally its source folders: /one/app src shared /another/app');
  const named = [];
  for (const arg of args) {
    const last = named.at(-1);
    const inner = last && path.resolve(last.cwd, arg);
    if (last && `${inner}${path.sep}`.startsWith(`${last.cwd}${path.sep}`) && fs.existsSync(inner)) {
      last.sources.push(path.relative(last.cwd, inner) || '.');
      continue;
    }
    // `npm run` starts us at the package's root, wherever the user is.
    const folder = path.resolve(process.env.INIT_CWD ?? '.', arg);
    if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) stop(`There is no folder '${arg}'.`);
    // A misspelt source folder such as `scripts` must not become a checkout of its own.
    if (last && !path.isAbsolute(arg) && !arg.startsWith('.'))
      stop(`There is no folder '${arg}' in ${last.cwd}. Write './${arg}' for another checkout.`);
    named.push({ cwd: fs.realpathSync(folder), sources: [] });
  }
  return named.map(({ cwd, sources }) => checkoutAt(cwd, sources));
}
