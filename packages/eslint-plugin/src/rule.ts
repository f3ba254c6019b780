// Findings become ESLint reports.
import { mergeEdits, Session } from '@stable-hooks/engine';
import type { Finding, Obstacle, Rule, Suggestion } from '@stable-hooks/engine';
import type { TSESLint } from '@typescript-eslint/utils';
import { hostedFileOf } from './hosted-file.ts';
import { note, noteStart } from './notes.ts';
import { isSingleRun } from './single-run.ts';

export type Context = Readonly<TSESLint.RuleContext<string, unknown[]>>;

let session: Session | undefined;

function sessionOf({ cwd }: Context): Session {
  const notify = (message: string): void => console.warn(`stable-hooks: ${message}`);
  return (session ??= new Session({ cwd, isLongLived: !isSingleRun(process.argv), notify }));
}

function reportObstacle(context: Context, obstacle: Obstacle): void {
  const { sourceCode } = context;
  const start = sourceCode.getLocFromIndex(Math.min(obstacle.start, sourceCode.text.length));
  context.report({ loc: { start, end: start }, messageId: 'unreadable', data: { text: obstacle.message } });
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

/** The page in the installed package, beside the folder of our bundle. */
const manualOf = ({ name }: Rule): string => new URL(`../docs/rules/${name}.md`, import.meta.url).href;

export function eslintRule(rule: Rule): TSESLint.RuleModule<string, unknown[]> {
  return {
    meta: {
      type: 'problem',
      docs: { description: rule.description, url: manualOf(rule) },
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
      return {
        Program() {
          const file = hostedFileOf(context);
          const answer = sessionOf(context).checkHosted(file, rule, context.options[0]);
          note(file.text, answer);
          if (answer.obstacle) reportObstacle(context, answer.obstacle);
          for (const finding of answer.findings) report(context, finding);
        },
      };
    },
  };
}
