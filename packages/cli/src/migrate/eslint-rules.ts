// How an ESLint config sets the two rules that take over from React's, as far as it spells that out. It is not run.
import path from 'node:path';
import { normalizePath, readText, UserError } from '@stable-hooks/compiler';
import { HEIRS_OF_REACT_RULE, PRESETS, rules } from '@stable-hooks/engine';
import type { OldConfigs, RuleName, Session, WrittenSettings } from '@stable-hooks/engine';
import { configFilesAround, readerOf } from './config-files.ts';
import { scopeOf } from './scope.ts';

export interface EslintRules {
  readonly errors: readonly RuleName[];
  /** Settings under which `check` reports what ESLint will. */
  readonly settings: WrittenSettings;
}

const SEVERITIES = new Map<unknown, string>([
  ['off', 'off'],
  [0, 'off'],
  ['error', 'error'],
  [2, 'error'],
]);

/** Options that are computed cannot be followed. */
function isValid(rule: RuleName, options: unknown): boolean {
  try {
    rules.find(({ name }) => name === rule)!.validate(options);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** For the config that ESLint finds from a folder. Where that says nothing of us, the rules are as in `configs.switch`. */
export function eslintRulesIn(
  session: Session,
  folder: string,
  old: OldConfigs,
): (file: string) => EslintRules {
  const [config] = configFilesAround([normalizePath(`${folder}/file`)], /^eslint\.config\.[cm]?[jt]s$/);
  const text = (config && readText(config)) ?? '';
  // Other plugins have presets of the same names.
  const local = /([\w$]+)\s*(?:from|=\s*require\()\s*['"]stable-hooks\/eslint/.exec(text)?.[1];
  const lastPreset = [...text.matchAll(/([\w$]+)\.configs\.(\w+)/g)].findLast(([, owner]) => owner === local);
  const preset = lastPreset?.[2] === 'strict' ? 'strict' : 'recommended';
  // Ours then take the level of React's rule, and that was an error wherever ESLint has recorded it.
  const inheritsError = !lastPreset && /\bswitchOver\(/.test(text);
  const written = HEIRS_OF_REACT_RULE.map((rule) => {
    const name = `stable-hooks/${rule}`;
    const all = text.includes(name) ? readerOf(session, config!, text)(name) : [];
    // A preset overrules the severities that stand before it.
    const earlier = text.slice(0, lastPreset?.index ?? 0).split(name).length - 1;
    return { rule, all, earlier };
  });

  return (file) => {
    const entries = written.map(({ rule, all, earlier }) => {
      let [severity, options]: unknown[] = [PRESETS[preset][rule]].flat();
      if (inheritsError) severity = 'error';
      if (rule === 'exhaustive-deps') options = old.options;
      for (const [index, { value, owners }] of all.entries()) {
        if (!scopeOf(path.dirname(config!), owners)(file)) continue;
        const [level, given]: unknown[] = [value].flat();
        if (index >= earlier) severity = SEVERITIES.get(level) ?? 'warn';
        if (given !== undefined && isValid(rule, given)) options = given;
      }
      return [rule, [severity, options]] as const;
    });
    return {
      errors: entries.filter(([, [severity]]) => severity === 'error').map(([rule]) => rule),
      settings: {
        preset,
        rules: Object.fromEntries(entries),
        ...(preset === 'strict' && { providers: 'may-change' }),
      },
    };
  };
}
