import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@stable-hooks/compiler';
import { withPathsFrom } from '@stable-hooks/engine';
import type { Settings } from '@stable-hooks/engine';
import { Cache } from '../cache/store.ts';
import { FORMATS } from '../formats/index.ts';
import { lint } from '../lint.ts';
import { countOf, isError, isWarning } from '../results.ts';
import { findTargets } from '../targets.ts';
import type { Shard, Target } from '../targets.ts';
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

function targetsOf(paths: readonly string[], shard: Shard | undefined, root: string): Target[] {
  const targets = findTargets(paths, shard);
  const distinct = new Set(targets.map(({ settings }) => settings));
  const rooted = new Map<Settings, Settings>([...distinct].map((each) => [each, withPathsFrom(each, root)]));
  return targets.map((target) => ({ ...target, settings: rooted.get(target.settings)! }));
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const root = FORMATS[options.format].root();
  const targets = targetsOf(paths, options.shard, root);
  if (options.watch) return watch(paths, options, root);
  const { project, compiler, shard, cacheLocation } = options;
  const cache = options.cache
    ? new Cache(cacheLocation, [paths, project, compiler, shard, root], targets)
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
  process.stdout.write(FORMATS[options.format].print(results, root), (error) => {
    if (!error) process.stderr.write('', () => process.exit());
  });
}

/** Polls, which also sees what file events miss: network drives, containers and linked packages. */
async function watch(paths: readonly string[], options: CheckOptions, root: string): Promise<never> {
  const workspace = openWorkspace(options, true);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => process.exit(0));
  let checked: string | undefined;
  let lastError: string | undefined;
  for (;;) {
    const start = performance.now();
    let pause = MIN_POLL_MS;
    try {
      const hasChanged = workspace.refresh();
      const targets = targetsOf(paths, options.shard, root);
      const state = JSON.stringify(targets);
      pause = Math.max(pause, (performance.now() - start) * 10);
      if (hasChanged || state !== checked) {
        const output = FORMATS[options.format].print(lint(workspace, targets), root);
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
