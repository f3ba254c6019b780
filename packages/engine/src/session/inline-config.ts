// The rules of one file: those of the settings, as its `/* eslint rule: [severity, options] */` comments change them.
import { UserError } from '@stable-hooks/compiler';
import type { SourceFile } from '@stable-hooks/compiler';
import { ConfigCommentParser } from '@eslint/plugin-kit';
import type { Finding } from '../core/finding.ts';
import type { Settings } from '../core/settings.ts';
import { rules } from '../rules/index.ts';
import type { Rule } from '../rules/rule.ts';
import { rulesConfiguredBy } from '../suppressions/config-comment.ts';
import type { ConfiguredRule } from '../suppressions/config-comment.ts';
import { directivesIn, isReactRule } from '../suppressions/directives.ts';
import { activeRules, SEVERITIES } from './rule-config.ts';
import type { ActiveRule } from './rule-config.ts';

export interface FileRules {
  readonly active: readonly ActiveRule[];
  /** The entries that cannot be used. Their rules run as the settings say. */
  readonly mistakes: readonly Finding[];
}

/** A severity alone keeps the options that the rule had. */
function configure(rule: Rule, { setting }: ConfiguredRule, before: ActiveRule | undefined): ActiveRule {
  const parsed = new ConfigCommentParser().parseJSONLikeConfig(`rule: ${setting}`);
  const [written, options = before?.options] = parsed.ok ? [parsed.config.rule].flat() : [];
  const severity = SEVERITIES.get(written);
  if (!severity) throw new UserError('Expected "off", "warn" or "error", alone or in an array with options.');
  rule.validate(options);
  return { rule, severity, options };
}

/** A rule that a comment turns off still runs, and its findings count as suppressed. */
export function rulesFor(file: SourceFile, settings: Settings): FileRules {
  const entries = directivesIn(file)
    .flatMap(({ comment }) => rulesConfiguredBy(comment) ?? [])
    .filter(({ isOff }) => !isOff);
  const mistakes: Finding[] = [];
  const active = rules.flatMap((rule) => {
    const before = activeRules(settings).find((each) => each.rule === rule);
    const entry =
      entries.find(({ name }) => name === `stable-hooks/${rule.name}`) ??
      entries.find(({ name }) => rule.name === 'exhaustive-deps' && isReactRule(name));
    try {
      return entry ? configure(rule, entry, before) : (before ?? []);
    } catch (error) {
      if (!entry || !(error instanceof UserError)) throw error;
      const { start, end, name } = entry;
      const message = `This setting of ${name} is not used. ${error.message}`;
      mistakes.push({
        rule: rule.name,
        messageId: 'invalidComment',
        message,
        start,
        end,
        suggestions: [],
        related: [],
      });
      return before ?? [];
    }
  });
  return { active, mistakes };
}
