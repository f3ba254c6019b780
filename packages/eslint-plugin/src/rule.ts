// Findings become ESLint reports.
import path from 'node:path';
import {
  additionalEffectHooksIn,
  analysisOf,
  compilerNotifier,
  findConfig,
  mergeEdits,
  parseSettings,
  settingsFrom,
} from '@stable-hooks/engine';
import type { Finding, Rule, Settings, Suggestion } from '@stable-hooks/engine';
import type { TSESLint } from '@typescript-eslint/utils';
import { note, noteStart } from './notes.ts';
import { withSource } from './source.ts';

export type Context = Readonly<TSESLint.RuleContext<string, unknown[]>>;

const noteCompiler = compilerNotifier((message) => console.warn(`stable-hooks: ${message}`));
const settingsBySource = new WeakMap<object, Settings>();

function settingsOf(context: Context): Settings {
  let settings = settingsBySource.get(context.sourceCode.ast);
  if (!settings) {
    const written = context.settings['stable-hooks'] ?? undefined;
    const overrides = written === undefined ? {} : parseSettings(written, "settings['stable-hooks']");
    const config = findConfig(path.dirname(path.resolve(context.cwd, context.filename)));
    settingsBySource.set(context.sourceCode.ast, (settings = settingsFrom(config, context.cwd, overrides)));
  }
  return settings;
}

function optionsOf(rule: Rule, context: Context): unknown {
  const options = context.options[0] as { additionalHooks?: unknown } | undefined;
  if (rule.name !== 'exhaustive-deps' || options?.additionalHooks) return options;
  const additionalHooks = additionalEffectHooksIn(context.settings['react-hooks']);
  // The same object is validated only once.
  return additionalHooks === undefined ? options : { ...options, additionalHooks };
}

function report(context: Context, finding: Finding): void {
  const { sourceCode } = context;
  const fixOf =
    ({ edits }: Suggestion) =>
    (): TSESLint.RuleFix => {
      const { start, end, text } = mergeEdits(sourceCode.text, edits);
      return { range: [start, end], text };
    };
  context.report({
    loc: { start: sourceCode.getLocFromIndex(finding.start), end: sourceCode.getLocFromIndex(finding.end) },
    messageId: finding.messageId,
    data: { text: finding.message },
    fix: finding.fix && fixOf(finding.fix),
    suggest: finding.suggestions.map((each) => ({
      messageId: 'suggestion',
      data: { text: each.description },
      fix: fixOf(each),
    })),
  });
}

export function eslintRule(rule: Rule): TSESLint.RuleModule<string, unknown[]> {
  return {
    meta: {
      type: 'problem',
      docs: { description: rule.description },
      fixable: 'code',
      hasSuggestions: true,
      // The engine words the messages and validates the options, so that every front end agrees.
      messages: Object.fromEntries(
        [...rule.messageIds, 'suggestion', 'unreadable'].map((id) => [id, '{{text}}']),
      ),
      schema: [{ type: 'object' }],
    },
    defaultOptions: [],
    create(context) {
      noteStart(context.sourceCode);
      const options = optionsOf(rule, context);
      rule.validate(options);
      const settings = settingsOf(context);
      return {
        Program() {
          const findings = withSource(context, ({ project, file }) => {
            const cx = analysisOf(project, settings);
            noteCompiler(cx, file.path);
            const found = rule.check(cx, file, options);
            note(rule, cx, file, found);
            return found;
          });
          for (const finding of findings ?? []) report(context, finding);
        },
      };
    },
  };
}
