import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@stable-hooks/compiler';
import type { Session } from '@stable-hooks/engine';
import { Cache } from '../cache/store.ts';
import { fixFiles } from '../fix.ts';
import type { FixOptions } from '../fix.ts';
import { FORMATS, render } from '../formats/index.ts';
import { lint } from '../lint.ts';
import { countOf, isError, isWarning, resultOf } from '../results.ts';
import type { Result } from '../results.ts';
import { openSession, withSession } from '../session.ts';
import type { ProjectOptions } from '../session.ts';
import { findTargets } from '../targets.ts';
import type { Shard } from '../targets.ts';
import { showProgress, warn } from '../terminal.ts';

interface CheckOptions extends ProjectOptions, FixOptions {
  readonly format: keyof typeof FORMATS;
  readonly maxWarnings: number;
  readonly shard?: Shard;
  readonly watch?: boolean;
  readonly cache?: boolean;
  readonly cacheLocation: string;
}

const MIN_POLL_MS = 200;

function resultsOf(
  session: Session,
  paths: readonly string[],
  options: CheckOptions,
  root: string,
): Result[] {
  const { project, compiler, shard, cacheLocation } = options;
  const targets = findTargets(session, paths, shard);
  if (options.fix || options.fixSuggestions) return fixFiles(session, targets, options).map(resultOf);
  if (!options.cache) return lint(session, targets);
  const cache = new Cache(
    cacheLocation,
    [paths, project, compiler, shard, root, options.reportUnusedSuppressions],
    session,
  );
  return cache.resultsOf(targets, (files) => lint(session, files));
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const root = FORMATS[options.format].root();
  if (options.watch) return watch(paths, options, root);
  const results = withSession(options, (session) => resultsOf(session, paths, options, root), {
    pathsFrom: root,
  });
  process.exitCode =
    countOf(results, isError) > 0 || countOf(results, isWarning) > options.maxWarnings ? 1 : 0;
  // Left to itself, Node would first wait for the optimiser and take the heap apart.
  process.stdout.write(render(options.format, results, root), (error) => {
    if (!error) process.stderr.write('', () => process.exit());
  });
}

/** Polls, which also sees what file events miss: network drives, containers and linked packages. */
async function watch(paths: readonly string[], options: CheckOptions, root: string): Promise<never> {
  const session = openSession(options, { isLongLived: true, pathsFrom: root });
  // A fault in what the user named ends the run, if it is there from the start.
  findTargets(session, paths);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => process.exit(0));
  let checked: string | undefined;
  let lastError: string | undefined;
  for (;;) {
    const start = performance.now();
    let pause = MIN_POLL_MS;
    try {
      const hasChanged = session.refresh();
      const targets = findTargets(session, paths, options.shard);
      const state =
        JSON.stringify(targets.map((file) => [file, session.settingsOf(file)])) +
        session.baselineStateOf(targets);
      pause = Math.max(pause, (performance.now() - start) * 10);
      if (hasChanged || state !== checked) {
        const output = render(options.format, lint(session, targets), root);
        if (process.stdout.isTTY) console.clear();
        process.stdout.write(output);
        if (process.stderr.isTTY) process.stderr.write('Watching for changes…\n');
        [checked, lastError] = [state, undefined];
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      showProgress();
      if (error.message !== lastError) warn(error.message);
      [checked, lastError] = [undefined, error.message];
    }
    await sleep(pause);
  }
}
