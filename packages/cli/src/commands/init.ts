import { createRequire } from 'node:module';
import path from 'node:path';
import { normalizePath, UserError } from '@stable-hooks/compiler';
import type { Session } from '@stable-hooks/engine';
import { printDiff, writeChanges } from '../changes.ts';
import { planBiome } from '../init/biome.ts';
import { planEslint, planRuleOff } from '../init/eslint.ts';
import { configAbove, findLinters } from '../init/linters.ts';
import type { Linters } from '../init/linters.ts';
import { planLintScript, readManifest } from '../init/manifest.ts';
import type { Manifest } from '../init/manifest.ts';
import { planOxlint } from '../init/oxlint.ts';
import { nameOf, PLUGIN } from '../init/plan.ts';
import type { Plan } from '../init/plan.ts';
import { lint } from '../lint.ts';
import { countOf } from '../results.ts';
import { withSession } from '../session.ts';
import type { ProjectOptions } from '../session.ts';
import { findTargets } from '../targets.ts';
import { count, warn } from '../terminal.ts';
import { describeBaselines, recordBaseline } from './baseline.ts';
import { migrate } from './migrate.ts';

interface InitOptions extends ProjectOptions {
  readonly write?: boolean;
  readonly baseline?: boolean;
  readonly narrow?: boolean;
}

const NO_FINDINGS = 'There are no findings, so no baseline is needed.';

const HOSTS = {
  eslint: 'ESLint is to run the rules.',
  oxlint: 'oxlint is to run the rules.',
  check: 'No linter here can load the plugin, so the lint script is to run stable-hooks check.',
};

export async function init(options: InitOptions): Promise<void> {
  const root = normalizePath('.');
  const manifest = readManifest(root);
  const linters = findLinters(root, manifest);
  requireOwnLinter(root, manifest, linters);
  const { changes, byHand, notes } = withSession(options, (session) =>
    plan(session, root, manifest, linters),
  );
  if (!isInstalledIn(root)) {
    const advice =
      'stable-hooks is not installed in this project, and the lint would fail without it. Add it to devDependencies first.';
    if (options.write) throw new UserError(`${advice} No file was changed.`);
    notes.push(advice);
  }

  warn(HOSTS[linters.host]);
  if (options.write) writeChanges(changes);
  else changes.forEach(printDiff);
  const names = changes.map((change) => nameOf(change.path)).join(', ');
  if (changes.length > 0) warn(options.write ? `Changed ${names}.` : `Run with --write to change ${names}.`);
  else if (byHand.length === 0) warn('The configs are switched already.');
  notes.forEach(warn);
  for (const { file, why, lines } of byHand) {
    warn(`${nameOf(file)} is left alone, because ${why}. Add this yourself, then run init again:`);
    process.stderr.write(`\n${lines.map((line) => `  ${line}\n`).join('')}\n`);
    process.exitCode = 1;
  }
  // Renamed comments would no longer silence a rule that is still on.
  if (byHand.length > 0) return;

  const { eslint, eslintrc } = linters.configs;
  if (linters.host !== 'eslint' && eslint.length + eslintrc.length > 0) {
    warn("Comments keep the name of React's rule, since an ESLint without our plugin would reject ours.");
    if (linters.host === 'oxlint')
      warn(
        'In oxlint they do not silence our rules. Remove the ESLint config, or add the plugin to it, and run init again.',
      );
  } else {
    warn('Next, the comments and lists of hooks:');
    migrate([], { ...options, inOxlint: linters.host === 'oxlint' });
  }
  if (options.write && options.baseline)
    warn(
      describeBaselines(await recordBaseline([], options))
        .trim()
        .replaceAll('\n', ' ') || NO_FINDINGS,
    );
  else offerBaseline(options, linters);
}

function requireOwnLinter(root: string, { scripts }: Manifest, { configs }: Linters): void {
  const above = configAbove(root);
  if (above)
    throw new UserError(
      `This folder is linted by ${nameOf(above)}. Run init in ${nameOf(path.dirname(above))}.`,
    );
  if (
    configs.eslint.length + configs.eslintrc.length === 0 &&
    scripts.some((script) => /\bexpo lint\b/.test(script))
  )
    throw new UserError('Expo sets ESLint up when it first lints. Run npx expo lint, and then init.');
}

function isInstalledIn(root: string): boolean {
  try {
    return Boolean(createRequire(`${root}/package.json`).resolve(PLUGIN));
  } catch {
    return false;
  }
}

function plan(session: Session, root: string, manifest: Manifest, linters: Linters): Plan {
  // A fault in our settings is to show before anything is written.
  findTargets(session, []);
  const { host, configs } = linters;
  const plans = [
    host === 'eslint'
      ? planEslint(session, configs.eslint)
      : planRuleOff(
          [...configs.eslintrc, ...configs.eslint],
          host === 'oxlint' ? 'oxlint runs our rules' : 'an eslintrc config cannot load our plugin',
        ),
    planOxlint(session, root, linters),
    planBiome(configs.biome),
    ...(host === 'check' ? [planLintScript(manifest)] : []),
  ];
  return {
    changes: plans.flatMap((each) => each.changes),
    byHand: plans.flatMap((each) => each.byHand),
    notes: plans.flatMap((each) => each.notes),
  };
}

function offerBaseline(options: InitOptions, { host }: Linters): void {
  const results = withSession(options, (session) => lint(session, findTargets(session, [])));
  const findings = countOf(results, ({ fatal }) => !fatal);
  if (findings === 0) return warn(NO_FINDINGS);
  const command = options.write
    ? `baseline${host === 'eslint' ? ' --eslint' : ''}`
    : `init${options.narrow ? ' --narrow' : ''} --write --baseline`;
  warn(
    `check has ${count(findings, 'finding')}. To be told only of new ones, run: npx stable-hooks ${command}`,
  );
}
