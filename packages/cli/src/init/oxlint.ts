// Switches oxlint. Wherever a config sets React's rule, ours take its level and options, and it is turned off.
import fs from 'node:fs';
import path from 'node:path';
import { isInside, isInstalled, normalizePath, readText } from '@stable-hooks/compiler';
import {
  COMPILER_DEPENDENCY_RULES,
  HEIRS_OF_REACT_RULE,
  isCopyOfReactRule,
  PRESETS,
} from '@stable-hooks/engine';
import type { Session, Written } from '@stable-hooks/engine';
import { ConfigText, elementsOf, memberOf } from './config-text.ts';
import type { Linters } from './linters.ts';
import { emptyPlan, nameOf, PLUGIN } from './plan.ts';
import type { Plan } from './plan.ts';

const OWN_RULE = 'react/exhaustive-deps';

const levelOf = (entry: Written | undefined): Written | undefined =>
  entry?.kind === 'array' ? elementsOf(entry)[0] : entry;
const isOff = (entry: Written): boolean => ['off', 'allow', '0'].includes(levelOf(entry)?.text ?? '');
/** oxlint takes `react/`, `react-hooks/` and no prefix for the same rule. */
const bare = (rule: string): string => rule.replace(/^react([-_]hooks)?\//, '');
const isReplaced = (rule: string): boolean =>
  isCopyOfReactRule(rule) || COMPILER_DEPENDENCY_RULES.includes(bare(rule));

function open(session: Session, file: string): ConfigText {
  if (/\.jsonc?$/.test(file)) return ConfigText.ofJson(file);
  const computed: Written = { kind: 'computed', start: 0, end: 0, members: [] };
  const outline = session.outlineOf(file);
  const config = new ConfigText(file, readText(file), outline?.exported?.value ?? computed);
  if (!outline) config.giveUp('it has a syntax error');
  return config;
}

/** For each entry of `extends`, the file if it is the project's own. */
function basesOf({ path: file, root }: ConfigText, folder: string): (string | undefined)[] {
  return elementsOf(memberOf(root, 'extends')).map(({ text }) => {
    const base = text && normalizePath(path.resolve(path.dirname(file), text));
    return base && isInside(folder, base) && !isInstalled(base) && fs.existsSync(base) ? base : undefined;
  });
}

interface Task {
  /** Whether our rules are to be added. Otherwise the old ones are only turned off. */
  readonly addsOurs: boolean;
  /** After the switch, an "off" for React's rule is our own doing. */
  readonly isFirstRun: boolean;
  readonly replaced: readonly string[];
}

/** `block` is the config or one of its overrides. It starts out with `defaults`, unless it is to inherit. */
function switchBlock(
  config: ConfigText,
  block: Written,
  task: Task,
  defaults?: Record<string, string>,
): void {
  const rules = memberOf(block, 'rules');
  if (
    !config.expect(block, 'object', 'the config or an override') ||
    (rules && !config.expect(rules, 'object', "'rules'"))
  )
    return;
  const entries = (rules?.members ?? []).filter(({ key }) => isReplaced(key!));
  for (const { value } of entries) if (!isOff(value)) config.replace(value, config.quote('off'));

  // An override that names a plugin turns that plugin's default rules on again.
  const startsAfresh =
    defaults ||
    (block !== config.root &&
      elementsOf(memberOf(block, 'plugins')).some(({ text }) => /^react([-_]hooks)?$/.test(text ?? '')));
  for (const rule of startsAfresh ? task.replaced : [])
    if (!entries.some(({ key }) => bare(key!) === bare(rule)))
      config.set(block, ['rules', rule], config.quote('off'));
  if (!task.addsOurs) return;

  const ours = Object.fromEntries(
    Object.entries(defaults ?? {}).map(([rule, level]) => [rule, config.quote(level)]),
  );
  const copies = entries.filter(({ key }) => isCopyOfReactRule(key!)).map(({ value }) => value);
  // To be off for all files is no reason to leave ours off.
  const old =
    copies.findLast((entry) => !isOff(entry)) ?? (task.isFirstRun && !defaults ? copies[0] : undefined);
  const level = levelOf(old);
  if (old && level?.kind !== 'string') return config.giveUp("the level of React's rule is computed");
  for (const rule of old ? HEIRS_OF_REACT_RULE : [])
    ours[rule] = config.sourceOf(rule === 'exhaustive-deps' ? old! : level!);
  for (const [rule, source] of Object.entries(ours))
    if (!memberOf(rules, `stable-hooks/${rule}`))
      config.set(block, ['rules', `stable-hooks/${rule}`], source);
}

function switchConfig(config: ConfigText, task: Task, isBase: boolean): void {
  const { root } = config;
  const plugins = memberOf(root, 'jsPlugins');
  if (task.addsOurs && isBase && !plugins) config.set(root, ['jsPlugins'], `[${config.quote(PLUGIN)}]`);
  else if (task.addsOurs && isBase && !config.sourceOf(plugins!).includes(PLUGIN))
    config.append(plugins!, config.quote(PLUGIN), "'jsPlugins'");

  const isStrict = ['error', 'deny', '2'].includes(
    memberOf(memberOf(root, 'categories'), 'correctness')?.text ?? '',
  );
  const defaults = {
    ...PRESETS.recommended,
    ...Object.fromEntries(isStrict ? HEIRS_OF_REACT_RULE.map((rule) => [rule, 'error']) : []),
  };
  switchBlock(config, root, task, isBase ? (defaults as Record<string, string>) : undefined);
  const overrides = memberOf(root, 'overrides');
  if (overrides) config.expect(overrides, 'array', "'overrides'");
  for (const override of elementsOf(overrides)) switchBlock(config, override, task);
}

function linesFor({ addsOurs, replaced }: Task): string[] {
  const ours = addsOurs ? Object.entries(PRESETS.recommended) : [];
  return [
    ...(addsOurs ? [`"jsPlugins": ["${PLUGIN}"],`] : []),
    '"rules": {',
    ...replaced.map((rule) => `  "${rule}": "off",`),
    ...ours.map(([rule, level]) => `  "stable-hooks/${rule}": ${JSON.stringify(level)},`),
    '},',
  ];
}

export function planOxlint(session: Session, folder: string, linters: Linters): Plan {
  const plan = emptyPlan();
  const files = new Set(linters.configs.oxlint);
  const configs: ConfigText[] = [];
  for (const file of files) {
    configs.push(open(session, file));
    for (const base of basesOf(configs.at(-1)!, folder)) if (base) files.add(base);
  }
  const textOf = (file: string): string => readText(file) ?? '';
  const task: Task = {
    addsOurs: linters.host === 'oxlint',
    isFirstRun: ![...files].some((file) => textOf(file).includes(PLUGIN)),
    replaced: [
      OWN_RULE,
      ...COMPILER_DEPENDENCY_RULES.filter(linters.oxlintKnows).map((rule) => `react/${rule}`),
    ],
  };
  for (const config of configs) {
    const name = nameOf(config.path);
    const bases = basesOf(config, folder);
    const [changes, byHand] = [plan.changes.length, plan.byHand.length];
    switchConfig(config, task, !bases.some(Boolean));
    config.addTo(plan, linesFor(task));
    // The lines have been added by hand.
    if (textOf(config.path).includes(task.addsOurs ? PLUGIN : OWN_RULE)) plan.byHand.length = byHand;
    if (plan.changes.length === changes) continue;
    if (bases.includes(undefined))
      plan.notes.push(
        `${name} extends a config that was not read. If an override there turns ${OWN_RULE} on, turn it off.`,
      );
    if (!task.addsOurs && textOf(config.path).includes('exhaustive-deps'))
      plan.notes.push(
        `oxlint will not run our rules, so they do not take the level or options that ${name} gives React's.`,
      );
  }
  return plan;
}
