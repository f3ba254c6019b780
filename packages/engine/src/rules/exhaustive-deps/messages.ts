import { quoteAll } from '../wording.ts';

interface Hook {
  readonly hook: string;
}
interface Names extends Hook {
  readonly names: readonly string[];
  /** Whole sentences that follow the first. */
  readonly notes: readonly string[];
}
interface Name extends Hook {
  readonly name: string;
}

const plural = (names: readonly string[], one: string, many: string): string =>
  names.length === 1 ? one : many;
const sentences = (first: string, notes: readonly string[]): string => [first, ...notes].join(' ');

export const messages = {
  missing: ({ hook, names, notes }: Names) =>
    sentences(
      `${hook} is missing the ${plural(names, 'dependency', 'dependencies')} ${quoteAll(names)}.`,
      notes,
    ),
  unnecessary: ({ hook, names, notes }: Names) =>
    sentences(
      `${hook} lists the unnecessary ${plural(names, 'dependency', 'dependencies')} ${quoteAll(names)}.`,
      notes,
    ),
  duplicate: ({ hook, names }: Names) =>
    `${hook} lists ${quoteAll(names)} more than once. Remove the ${plural(names, 'duplicate', 'duplicates')}.`,
  stable: ({ hook, names, notes }: Names) =>
    sentences(
      `${hook} lists ${quoteAll(names)}, which ${plural(names, 'is', 'are')} stable and may be left out.`,
      notes,
    ),
  readOnce: ({ hook, names, notes }: Names) =>
    sentences(
      `${hook} reads this callback on the first render only, so ${quoteAll(names)} would go stale inside it.`,
      notes,
    ),

  malformedComment: ({ problem }: { problem: string }) =>
    `This @react-hook comment exempts nothing, because it is malformed: ${problem}.`,
  misplacedComment: () =>
    "This @react-hook comment belongs to no call with dependencies. Put it above the call's statement, on the line before its array, or inside the array.",
  unusedComment: ({ hook, names, kinds }: Omit<Names, 'notes'> & { kinds: readonly string[] }) =>
    sentences(`This comment names ${quoteAll(names)}, for which ${hook} needs no exemption.`, [
      ...(kinds.includes('omit') ? ['omit is for a value that would be reported as missing.'] : []),
      ...(kinds.includes('trigger') ? ['trigger is for a value that is listed and not read.'] : []),
    ]),

  noCallback: ({ hook }: Hook) => `${hook} is called without a callback. Pass a function.`,
  opaqueCallback: ({ hook }: Hook) =>
    `${hook} is given a callback whose body is out of sight, so its dependencies cannot be checked. Write the function inline.`,
  callbackNotInline: ({ hook }: Hook) =>
    `React Compiler skips a component unless the callback of ${hook} is an inline function.`,
  noArray: ({ hook }: Hook) =>
    `${hook} has no dependency array, so it keeps nothing from one render to the next. Add an array.`,
  implicitDeps: ({ hook }: Hook) =>
    `${hook} must state its dependencies. Pass an array, or pass undefined to run it after every render.`,
  arrayNotLiteral: ({ hook }: Hook) =>
    `The dependencies of ${hook} are not an array literal, so they cannot be checked. Write the array inline.`,
  hiddenArguments: ({ hook }: Hook) =>
    `This hides the callback or the dependencies that ${hook} is given, so they cannot be checked. Write them out in the call.`,
  uncheckedCallers: ({ name }: { name: string }) =>
    `'${name}' comes from this hook's callers, and not all of them can be checked, so a callback may go stale unnoticed. ` +
    'Declare the hook as a function, and only call it directly, by a name that starts with "use".',
  spreadElement: ({ hook }: Hook) =>
    `A spread hides which values ${hook} depends on, so they cannot be checked. List them one by one.`,
  literalElement: ({ name, meant }: { name: string; meant?: string }) =>
    `The literal ${name} is the same on every render, so listing it does nothing. ` +
    (meant ? `To depend on the variable '${meant}', drop the quotes.` : 'Remove it.'),
  complexElement: ({ hook }: Hook) =>
    `This dependency of ${hook} is too complex to be matched with what the callback reads. Store it in a variable and list that.`,
  effectEventListed: ({ name }: Name) =>
    `'${name}' is an Effect Event. It is a new function on every render and always sees the latest values, so it must not be listed.`,

  constructed: (data: Name & { what: string; line: number; wrapper: string; canMove: boolean }) =>
    `'${data.name}' ${data.what} on every render, so ${data.hook} (line ${data.line}) sees its dependencies change each time. ` +
    (data.canMove
      ? `Move it into the callback, or wrap it in ${data.wrapper}.`
      : `Wrap it in ${data.wrapper}.`),
  loop: (data: Name & { consequence: string; what: string; advice: string }) =>
    `${data.consequence} '${data.name}' ${data.what} on every render. ${data.advice}`,
  asyncEffect: ({ hook }: Hook) =>
    `The callback of ${hook} must not be async: React expects a cleanup function or nothing, and gets a promise. ` +
    'Declare an async function inside the effect and call it.',
  refInCleanup: ({ name }: Name) =>
    `React may have reset '${name}' by the time this cleanup runs. Copy it to a variable inside the effect, and use that here.`,
  lostAssignment: ({ hook, name }: Name) =>
    `What ${hook} assigns to '${name}' is lost at the next render, which makes the variable anew. ` +
    'Keep the value in a ref, or declare the variable inside the callback.',
  setStateEveryRender: ({ hook, name }: Name) =>
    `${hook} calls '${name}' and has no dependency array, so each render can cause another without end. Add an array.`,
};
