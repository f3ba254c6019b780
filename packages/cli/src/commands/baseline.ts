import { normalizePath, relativePath, statOf } from '@stable-hooks/compiler';
import type { BaselinePlan } from '@stable-hooks/engine';
import { writeChanges } from '../changes.ts';
import { eslintConfigsOf } from '../eslint-configs.ts';
import { warnOfSkipped, withSession } from '../session.ts';
import type { ProjectOptions } from '../session.ts';
import { findTargets } from '../targets.ts';
import { printable, showProgress } from '../terminal.ts';

export interface BaselineOptions extends ProjectOptions {
  readonly prune?: boolean;
  readonly force?: boolean;
  readonly eslint?: boolean;
}

/** Writes the baselines of these paths, and gives one plan for each, changed or not. */
export async function recordBaseline(
  given: readonly string[],
  options: BaselineOptions = {},
): Promise<BaselinePlan[]> {
  const { prune, force } = options;
  // ESLint may lint a file that our settings ignore.
  const paths = findTargets({ isIgnored: () => false }, given);
  const folders = (given.length > 0 ? given : ['.'])
    .map((each) => normalizePath(each))
    .filter((each) => statOf(each)?.isDirectory());
  // This also finds a damaged baseline before any long work.
  const following = withSession(options, (session) =>
    paths.filter((file) => session.baselineFollowsEslint(file, force) || options.eslint),
  );
  const eslint = await eslintConfigsOf(following);
  showProgress('Checking the project…');
  const plans = withSession(options, (session) =>
    session.planBaselines({ paths, folders, eslint, prune, force }, warnOfSkipped),
  );
  writeChanges(
    plans.flatMap(({ path, before, after }) => (after === undefined ? [] : { path, before, after })),
  );
  return plans;
}

/** One line for each baseline file that exists. */
export function describeBaselines(plans: readonly BaselinePlan[]): string {
  const lines = plans
    .filter(({ before, after }) => (before ?? after) !== undefined)
    .map(({ path, total, added, removed }) => {
      const name = printable(relativePath(process.cwd(), path));
      return `${name} has ${total} ${total === 1 ? 'entry' : 'entries'}: ${added} added, ${removed} removed.\n`;
    });
  return lines.join('');
}

export async function baseline(paths: readonly string[], options: BaselineOptions): Promise<void> {
  const nothing = options.prune ? 'There is no baseline to prune.\n' : 'There are no findings to record.\n';
  process.stdout.write(describeBaselines(await recordBaseline(paths, options)) || nothing);
}
