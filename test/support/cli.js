import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './markers.js';

export const CLI = path.join(ROOT, 'dist/cli.cjs');
export const COMPILERS = ['native', 'classic'];

export function run(cwd, args, env = {}) {
  return spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
    maxBuffer: 2 ** 28,
  });
}

export function start(cwd, args) {
  return spawn(process.execPath, [CLI, ...args], { cwd });
}

/** The results of `check`, in ESLint's format. */
export function check(cwd, ...args) {
  const { stdout, stderr } = run(cwd, ['check', '--format', 'json', ...args]);
  if (!stdout.startsWith('[')) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** One line for each message, to compare front ends by. */
export function summarize(results, cwd) {
  const lineOf = (filePath, { line, column, endLine, endColumn, ruleId, message, suggestions = [] }) =>
    `${path.relative(cwd, filePath)}:${line}:${column}-${endLine}:${endColumn} ${ruleId} ${message} ${JSON.stringify(suggestions.map(({ fix }) => fix))}`;
  return results
    .flatMap(({ filePath, messages }) => messages.map((message) => lineOf(filePath, message)))
    .sort();
}

export async function until(condition) {
  for (let tries = 0; tries < 1500; tries++) {
    const value = await condition();
    if (value) return value;
    await sleep(20);
  }
  throw new Error(`Gave up waiting for ${condition}`);
}

/** The native compilers that a process has started. */
export function compilersOf(pid) {
  return spawnSync('pgrep', ['-P', String(pid), '-x', 'tsc'], { encoding: 'utf8' })
    .stdout.split('\n')
    .filter(Boolean)
    .map(Number);
}

export function isRunning(pid) {
  return fs.existsSync('/proc')
    ? fs.existsSync(`/proc/${pid}/fd/0`)
    : spawnSync('kill', ['-0', String(pid)]).status === 0;
}
