// Processors that leave the text as it is, and only sift messages. A plugin has no other way to answer for
// another plugin's rule.
import { isReactRule } from '@stable-hooks/engine';
import type { TSESLint } from '@typescript-eslint/utils';
import { name, version } from '../../../package.json';
import { saysCommentIsIgnored } from './inline-config.ts';
import { startNotes, takeNotes } from './notes.ts';
import type { Notes } from './notes.ts';

type Message = TSESLint.Linter.LintMessage;
type Sieve = (messages: Message[], notes: Notes) => Message[];

/** React's rules-of-hooks rejects every hand-over of an Effect Event. Where we have a verdict, ours stands. */
const withoutJudged: Sieve = (messages, { judged }) =>
  messages.filter(
    ({ ruleId, message, line, column }) =>
      !ruleId?.endsWith('/rules-of-hooks') ||
      !message.includes('useEffectEvent') ||
      !judged.has(`${line}:${column}`),
  );

/** With React's rule off or gone, ESLint calls its disable comments unused, or the rule unknown. */
const withoutComplaintsAboutComments: Sieve = (messages) =>
  messages.flatMap((each) => {
    const { ruleId, message } = each;
    const named = [...message.matchAll(/'([^']+)'/g)].map(([, rule]) => rule!);
    if ((ruleId !== null && !isReactRule(ruleId)) || !named.some(isReactRule)) return each;
    const others = ruleId === null ? named.filter((rule) => !isReactRule(rule)) : [];
    if (others.length === 0) return [];
    // The fix would remove the whole comment.
    const list = others.map((rule) => `'${rule}'`).join(' or ');
    return { ...each, fix: undefined, message: message.replace(/'.*'/, () => list) };
  });

const withReactsSuppressions: Sieve = (messages, { suppressed }) =>
  messages.map((message) => {
    const rule = message.ruleId?.startsWith(`${name}/`) ? message.ruleId.slice(name.length + 1) : '';
    const justification = suppressed.get(`${rule}:${message.line}:${message.column}`);
    return justification === undefined
      ? message
      : { ...message, suppressions: [{ kind: 'directive', justification }] };
  });

const withReactsComments: Sieve = (messages, notes) =>
  notes.hasCollectedComments === false || messages.some(saysCommentIsIgnored)
    ? messages
    : withReactsSuppressions(withoutComplaintsAboutComments(messages, notes), notes);

function sifting(id: string, ...sieves: Sieve[]): TSESLint.Processor.ProcessorModule {
  return {
    meta: { name: `${name}/${id}`, version },
    supportsAutofix: true,
    preprocess(text) {
      startNotes();
      return [text];
    },
    postprocess(blocks) {
      const notes = takeNotes();
      return notes
        ? sieves.reduce((messages, sieve) => sieve(messages, notes), blocks.flat())
        : blocks.flat();
    },
  };
}

export const processors = {
  'rules-of-hooks': sifting('rules-of-hooks', withoutJudged),
  switch: sifting('switch', withoutJudged, withReactsComments),
};
