// Processors that leave the text as it is, and only sift the messages of React's own plugin.
import type { TSESLint } from '@typescript-eslint/utils';
import { name, version } from '../../../package.json';
import { forgetJudged, withoutJudged } from './rules-of-hooks.ts';

type Message = TSESLint.Linter.LintMessage;

function sifting(
  id: string,
  sift: (messages: readonly Message[]) => Message[],
): TSESLint.Processor.ProcessorModule {
  return {
    meta: { name: `${name}/${id}`, version },
    supportsAutofix: true,
    preprocess(text) {
      forgetJudged();
      return [text];
    },
    postprocess: (blocks) => sift(blocks.flat()),
  };
}

export const processors = {
  'rules-of-hooks': sifting('rules-of-hooks', withoutJudged),
};
