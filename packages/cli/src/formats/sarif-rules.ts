// The rules as SARIF describes them. GitHub's code scanning requires both descriptions and the help.
import { rules } from '@stable-hooks/engine';
import type { RuleName } from '@stable-hooks/engine';
import { name } from '../../../../package.json';

export const SYNTAX_RULE = `${name}/syntax`;

interface Guide {
  readonly harm: string;
  readonly remedy: string;
}

const GUIDES: Record<RuleName, Guide> = {
  'valid-contracts': {
    harm: 'A value that is declared stable may be left out of dependency arrays. If it does change, callbacks keep an old one.',
    remedy: 'Make the value keep its identity, or correct or remove the declaration.',
  },
  'effect-events': {
    harm: 'An Effect Event reads the latest committed props and state, so it is not safe to call during render or to hand to code that might.',
    remedy: 'Call it from an effect, or use an ordinary callback that lists its dependencies.',
  },
  'exhaustive-deps': {
    harm: 'A callback whose array omits a value that can change goes on using the old value. A needless dependency runs it again for nothing.',
    remedy: 'List each value that the callback reads and that can change, and remove the others.',
  },
  'no-unstable-deps': {
    harm: 'A dependency that is new on every render makes an effect run every time, and keeps a memo from reusing its result.',
    remedy:
      'Make the value inside the callback, memoise it where it is made, or depend on the parts that are read.',
  },
};

function descriptorOf(id: string, summary: string, { harm, remedy }: Guide) {
  return { id, shortDescription: { text: summary }, fullDescription: { text: harm }, help: { text: remedy } };
}

export const DESCRIPTORS = [
  ...rules.map((rule) => {
    const { harm, remedy } = GUIDES[rule.name];
    const manual = `See docs/rules/${rule.name}.md in the ${name} package.`;
    return descriptorOf(`${name}/${rule.name}`, rule.description, { harm, remedy: `${remedy} ${manual}` });
  }),
  descriptorOf(SYNTAX_RULE, 'The file cannot be parsed', {
    harm: 'The hooks of a file that cannot be read or parsed are not checked.',
    remedy: 'Correct the file, or list it in the ignores setting.',
  }),
];
