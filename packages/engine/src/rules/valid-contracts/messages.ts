import type { RuleContext } from '../rule.ts';

interface Claim {
  readonly hook: string;
  /** Such as "its result" or "'reload'". */
  readonly part: string;
  readonly why: string;
}
interface Passing {
  readonly receiver: string;
  readonly part: string;
  readonly why: string;
}
interface Name {
  readonly name: string;
  readonly nearest?: string;
}

const suggest = (nearest?: string): string => (nearest === undefined ? '' : ` The nearest is '${nearest}'.`);
const waysOut = (isJavaScript: boolean): string =>
  isJavaScript ? 'If you are sure, suppress this report.' : 'If you are sure, assert it with `as Stable<…>`.';

export const messages = {
  malformedTag: ({ problem }: { problem: string }) =>
    `This @react-hook tag claims nothing, because it is malformed: ${problem}.`,
  misplacedTag: ({ problem }: { problem: string }) =>
    `This @react-hook tag claims nothing, because ${problem}.`,
  unknownMember: ({ name, nearest, owner }: Name & { owner: string }) =>
    `The tag names the member '${name}', which ${owner} does not have.${suggest(nearest)}`,
  unknownParameter: ({ name, nearest, hook }: Name & { hook: string }) =>
    `The tag names the parameter '${name}', which ${hook} does not have.${suggest(nearest)}`,
  lostBrand: () =>
    'TypeScript drops the brand from Stable<any> and Stable<unknown>, so this claims nothing. Use a narrower type, or a @react-hook tag.',

  falseClaim: ({ hook, part, why, condition }: Claim & { condition: string }) =>
    `${hook} declares ${part} stable${condition}, but it ${why}. Make it stable, or drop the claim.`,
  unprovenClaim: ({ hook, part, why, isJavaScript }: Claim & { isJavaScript: boolean }) =>
    `${hook} declares ${part} stable, but that cannot be proved: it ${why}. ${waysOut(isJavaScript)}`,
  unprovenStoreClaim: ({ hook, part, why }: Claim) =>
    `${hook} declares ${part} stable, but that cannot be proved: it ${why}. If you are sure, suppress this report.`,
  falseEvent: ({ hook, name, how }: { hook: string; name: string; how: string }) =>
    `${hook} declares '${name}' an event, but ${how}. Call it only from effects and handlers, or drop the claim.`,
  leakedBrand: ({ hook, part, why }: Claim) =>
    `The inferred return type of ${hook} would declare ${part} Stable in the emitted .d.ts, but it ${why}. Write a return type without the brand.`,

  brokenPromise: ({ receiver, part, why }: Passing) =>
    `${receiver} needs '${part}' to be stable, but ${why}. Pass a value that never changes.`,
  unprovenPromise: ({ receiver, part, why, isJavaScript }: Passing & { isJavaScript: boolean }) =>
    `${receiver} needs '${part}' to be stable, but that cannot be proved: ${why}. ${waysOut(isJavaScript)}`,
  branchesDiffer: ({ receiver, part, line }: Omit<Passing, 'why'> & { line: number }) =>
    `${receiver} needs '${part}' to be stable, but the branch on line ${line} renders it in the same place with another value. ` +
    'React keeps one instance for both: give them different keys.',
  mayShareInstance: ({ receiver, part, place }: Omit<Passing, 'why'> & { place: string }) =>
    `${receiver} needs '${part}' to be stable, but an element with another value (${place}) may be rendered in the same place. ` +
    'React would keep one instance for both: give them different keys.',
  callsDiffer: ({ receiver, part }: Omit<Passing, 'why'>) =>
    `${receiver} needs '${part}' to be stable, but two calls make this element, each with its own value, and may put it in the same place. ` +
    'Give it a key that differs between them.',
  clonedElement: ({ receiver, part, place }: Omit<Passing, 'why'> & { place: string }) =>
    `${receiver} needs '${part}' to be stable, but cloneElement (${place}) may replace it. Pass the final value here, or take Stable off the prop.`,
  handedOn: ({ name, part }: { name: string; part: string }) =>
    `${name} needs ${part} to be stable, but its callers cannot be checked from here on. ` +
    'Wrap it in a function that renders or calls it, or give the receiver a type that says Stable too.',
};

export type Context = RuleContext<typeof messages, object>;

export function partAt(keys: readonly string[]): string {
  if (keys.length === 0) return 'its result';
  return keys.length === 1 && /^\d+$/.test(keys[0]!)
    ? `element ${keys[0]} of its result`
    : `'${keys.join('.')}'`;
}
