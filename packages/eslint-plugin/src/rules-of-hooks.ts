// React's rules-of-hooks rejects every hand-over of an Effect Event. This drops its verdict wherever ours has one.
import type { TSESLint } from '@typescript-eslint/utils';
import type { Context } from './rule.ts';

type Message = TSESLint.Linter.LintMessage;

/** Filled by the rule and emptied by the processor, which ESLint runs on one file at a time. */
const judged = new Set<string>();

export function noteJudged({ sourceCode }: Context, offsets: readonly number[]): void {
  judged.clear();
  for (const { line, column } of offsets.map((offset) => sourceCode.getLocFromIndex(offset)))
    judged.add(`${line}:${column + 1}`);
}

export function forgetJudged(): void {
  judged.clear();
}

export function withoutJudged(messages: readonly Message[]): Message[] {
  return messages.filter(
    ({ ruleId, message, line, column }) =>
      !ruleId?.endsWith('/rules-of-hooks') ||
      !message.includes('useEffectEvent') ||
      !judged.has(`${line}:${column}`),
  );
}
