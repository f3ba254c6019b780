import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@stable-hooks/compiler';
import { Cache } from '../cache/store.ts';
import { FORMATS } from '../formats/index.ts';
import { lint } from '../lint.ts';
import { countOf, isError, isWarning } from '../results.ts';
import { findTargets } from '../targets.ts';
import type { Shard } from '../targets.ts';
import { showProgress, warn } from '../terminal.ts';
import { notices, openWorkspace, withWorkspace } from '../workspace.ts';
import type { ProjectOptions } from '../workspace.ts';

interface CheckOptions extends ProjectOptions {
  readonly format: keyof typeof FORMATS;
  readonly maxWarnings: number;
  readonly shard?: Shard;
  readonly watch?: boolean;
  readonly cache?: boolean;
  readonly cacheLocation: string;
}

const MIN_POLL_MS = 200;

export async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const targets = findTargets(paths, options.shard);
  if (options.watch) return watch(paths, options);
  const { project, compiler, shard, cacheLocation } = options;
  const cache = options.cache
    ? new Cache(cacheLocation, [paths, project, compiler, shard], targets)
    : undefined;
  const cached = cache?.read();
  cached?.notices.forEach(warn);
  const results =
    cached?.results ??
    withWorkspace(options, (workspace) => {
      const found = lint(workspace, targets);
      cache?.write(workspace, found, notices);
      return found;
    });
  process.exitCode =
    countOf(results, isError) > 0 || countOf(results, isWarning) > options.maxWarnings ? 1 : 0;
  // Left to itself, Node would first wait for the optimiser and take the heap apart.
  process.stdout.write(FORMATS[options.format](results), (error) => {
    if (!error) process.stderr.write('', () => process.exit());
  });
}

/** Polls, which also sees what file events miss: network drives, containers and linked packages. */
async function watch(paths: readonly string[], options: CheckOptions): Promise<never> {
  const workspace = openWorkspace(options, true);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => process.exit(0));
  let checked: string | undefined;
  let lastError: string | undefined;
  for (;;) {
    const start = performance.now();
    let pause = MIN_POLL_MS;
    try {
      const hasChanged = workspace.refresh();
      const targets = findTargets(paths, options.shard);
      const state = JSON.stringify(targets);
      pause = Math.max(pause, (performance.now() - start) * 10);
      if (hasChanged || state !== checked) {
        const output = FORMATS[options.format](lint(workspace, targets));
        if (process.stdout.isTTY) console.clear();
        process.stdout.write(output);
        if (process.stderr.isTTY) process.stderr.write('Watching for changes…\n');
        [checked, lastError] = [state, undefined];
      }
    } catch (thrown) {
      const error = workspace.diagnose(thrown);
      if (!(error instanceof UserError)) throw error;
      showProgress();
      if (error.message !== lastError) warn(error.message);
      [checked, lastError] = [undefined, error.message];
    }
    await sleep(pause);
  }
}
