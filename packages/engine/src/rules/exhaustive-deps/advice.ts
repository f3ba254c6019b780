// The sentences that follow a report: why a value counts, and other ways to mend the code.
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import type { Related } from '../../core/finding.ts';
import { valueAt } from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { pathOf } from '../../syntax/captures.ts';
import { contains, findAncestor, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { valueForAnyCaller } from '../../values/expressions/any-caller.ts';
import { explained } from '../../values/model/identity.ts';
import type { Named } from '../../values/model/identity.ts';
import type { Value } from '../../values/model/value.ts';
import { phraseOf, quoteAll, relatedTo } from '../wording.ts';
import type { Listed } from './array-elements.ts';
import type { CallSite, Context } from './call-site.ts';
import { isRefContent } from './compare.ts';

const MAX_REASONS = 4;

/** A length changes with the string or array that it measures, so that is the value to speak of. */
export function explainedValue(cx: Analysis, { read, length }: Dependency): Value {
  const value = valueAt(cx, read, length);
  const whole = read.links[length - 1]?.key === 'length' ? valueAt(cx, read, length - 1).identity : undefined;
  if (whole?.kind !== 'changes' && whole?.kind !== 'unknown') return value;
  return {
    ...value,
    identity: explained(whole, `is the length of '${pathOf(read, length - 1)}'`, read.root, 'which'),
  };
}

export function reasonsFor(
  { cx, file }: Context,
  values: readonly Named[],
): { notes: string[]; related: Related[] } {
  // What happens in another module is what the reader cannot see, so it goes first.
  const isElsewhere = ({ value }: Named): number => Number((value.identity.reason.at?.file ?? file) !== file);
  const namesByPhrase = new Map<string, string[]>();
  for (const { name, value } of values.toSorted((a, b) => isElsewhere(b) - isElsewhere(a))) {
    const phrase = phraseOf(cx, file, value.identity.reason);
    namesByPhrase.set(phrase, [...(namesByPhrase.get(phrase) ?? []), name]);
  }
  const notes = [...namesByPhrase]
    .slice(0, MAX_REASONS)
    .map(([phrase, names]) => `${names.length > 1 ? 'Each of ' : ''}${quoteAll(names)} ${phrase}.`);
  return { notes, related: values.flatMap(({ name, value }) => relatedTo(name, value.identity.reason)) };
}

export function adviceForUnnecessary(site: CallSite, unnecessary: readonly Listed[]): string[] {
  const content = unnecessary.find((each) => isRefContent(site, each));
  if (content)
    return [
      `'${content.path}' is mutable: writing to a ref causes no render, so the array cannot see it change.`,
    ];
  const outer = unnecessary.find(({ isOuter }) => isOuter);
  if (outer) return [`'${outer.path}' belongs to an outer scope: changing it causes no render.`];
  return ['The callback does not need it, so it only makes the memo run more often.'];
}

export function adviceForMissing(site: CallSite, missing: readonly Dependency[]): string[] {
  const advice =
    destructureProps(site, missing) ?? memoizeInParent(missing) ?? updateWithoutReading(site, missing);
  return advice ? [advice] : [];
}

function destructureProps({ reads }: CallSite, missing: readonly Dependency[]): string | undefined {
  const props = missing.find(({ path }) => path === 'props')?.read.binding;
  const isOnlyForMembers = props && reads.every((read) => read.binding !== props || read.links.length > 0);
  return isOnlyForMembers
    ? "'props' changes whenever any prop does, so it is better to destructure the props outside the callback."
    : undefined;
}

function memoizeInParent(missing: readonly Dependency[]): string | undefined {
  const called = missing.find(
    ({ read, length }) =>
      read.binding.kind === 'parameter' && read.use === 'call' && length === read.links.length,
  );
  return called && `If '${called.path}' changes too often, have the parent wrap it in useCallback.`;
}

/** The variable beside `binding` in `const [state, setState] = …`. */
function partnerOf(binding: Binding | undefined, index: 0 | 1): Binding | undefined {
  const pattern = binding?.declarations[0].parent;
  const isPair =
    pattern?.kind === 'ArrayBindingPattern' && pattern.elements[1 - index] === binding!.declarations[0];
  const partner = isPair ? pattern.elements[index] : undefined;
  return partner && bindingDeclaredBy(partner);
}

function updateWithoutReading(
  { cx, reads, bodies }: CallSite,
  missing: readonly Dependency[],
): string | undefined {
  const isSetter = (node: Node): boolean =>
    node.kind === 'Identifier' &&
    bindingOf(node)?.owner !== undefined &&
    valueForAnyCaller(cx, node).facts().role === 'setState';
  const isSetterCall = (node: Node): node is Call =>
    node.kind === 'CallExpression' &&
    bodies.some((body) => contains(body, node)) &&
    isSetter(unwrap(node.expression));

  for (const {
    path,
    read: { binding },
  } of missing) {
    for (const read of reads.filter((each) => each.binding === binding)) {
      const setter = findAncestor(read.root, isSetterCall)?.expression;
      if (setter?.kind !== 'Identifier') continue;
      if (partnerOf(bindingOf(setter), 0)?.name === path) {
        return `If only ${setter.text} needs it, use a functional update instead: ${setter.text}((previous) => …).`;
      }
      const ownSetter = partnerOf(binding, 1);
      if (ownSetter && isSetter(ownSetter.identifier)) {
        return `If only ${setter.text} needs '${path}', useReducer can hold both states and read it in the reducer.`;
      }
      if (binding.kind === 'parameter') {
        return `If only ${setter.text} needs '${path}', useReducer with a reducer written inside the component can read it.`;
      }
    }
  }
  return undefined;
}
