// The sentences that follow a report: why a value counts, and other ways to mend the code.
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import type { Related } from '../../core/finding.ts';
import { valueAt } from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { capturedReads, nodeAt, pathOf } from '../../syntax/captures.ts';
import { calledName, enclosingFunction, isHookName, isRenderFunction } from '../../syntax/functions.ts';
import { contains, findAncestor, outermost, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { valueForAnyCaller } from '../../values/expressions/any-caller.ts';
import { explained, isAlwaysFresh } from '../../values/model/identity.ts';
import type { Named } from '../../values/model/identity.ts';
import type { Value } from '../../values/model/value.ts';
import { phraseOf, quoteAll, relatedTo } from '../wording.ts';
import type { Listed } from './array-elements.ts';
import type { CallSite, Context } from './call-site.ts';
import { isRefContent } from './compare.ts';

interface Missing extends Named {
  readonly dependency: Dependency;
}

/** In characters. The related places have the reasons that do not fit. */
const ROOM_FOR_REASONS = 110;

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
  // What is new each time, or happens in another module, is what the reader does not expect, so it goes first.
  const surpriseOf = ({ value: { identity } }: Named): number =>
    2 * Number(identity.kind === 'fresh') + Number((identity.reason.at?.file ?? file) !== file);
  const namesByPhrase = new Map<string, string[]>();
  for (const { name, value } of values.toSorted((a, b) => surpriseOf(b) - surpriseOf(a))) {
    const phrase = phraseOf(cx, file, value.identity.reason);
    namesByPhrase.set(phrase, [...(namesByPhrase.get(phrase) ?? []), name]);
  }
  const notes: string[] = [];
  for (const [phrase, names] of namesByPhrase) {
    const each = names.length === values.length ? 'Each' : `Each of ${quoteAll(names)}`;
    const note = `${names.length > 1 ? each : quoteAll(names)} ${phrase}.`;
    const fits = notes.length === 0 || [...notes, note].join(' ').length <= ROOM_FOR_REASONS;
    // When a library's value changes is nowhere in the user's code to be read.
    if (fits || phrase.includes('changes when')) notes.push(note);
  }
  return { notes, related: values.flatMap(({ name, value }) => relatedTo(name, value.identity.reason)) };
}

export function adviceForUnnecessary(site: CallSite, unnecessary: readonly Listed[]): string[] {
  const them = new Set(unnecessary.map(({ path }) => path)).size > 1 ? 'them' : 'it';
  const content = unnecessary.find((each) => isRefContent(site, each));
  const outer = unnecessary.find(({ isOuter }) => isOuter);
  const why = content
    ? `'${content.path}' is mutable: writing to a ref causes no render, so the array cannot see it change.`
    : outer
      ? `'${outer.path}' belongs to an outer scope: changing it causes no render.`
      : `The callback does not need ${them}, so the memo runs more often than it has to.`;
  return [why, them === 'it' ? 'Remove it.' : `Remove ${content || outer ? 'each one' : them}.`];
}

/** What comes of leaving the values out, and what to do. */
export function adviceForMissing(site: CallSite, missing: readonly Dependency[]): string {
  const other =
    destructureProps(site, missing) ?? memoizeInParent(missing) ?? updateWithoutReading(site, missing);
  const advice = `List ${missing.length > 1 ? 'them' : 'it'}, or the callback can go stale.`;
  return other ? `${advice} ${other}` : advice;
}

/** For missing values that are new on every render, which cannot simply be listed. */
export function adviceForFresh(site: CallSite, fresh: readonly Missing[]): string {
  const outcome = site.role.kind === 'effect' ? 'run the effect after every render' : 'defeat the memo';
  const [remedy, ...others] = new Set(
    fresh.map((each) => remedyFor(site, each, fresh.length > 1 ? 'each' : 'it')),
  );
  const verb = fresh.some(({ value }) => isAlwaysFresh(value.identity)) ? 'would' : 'can';
  const names = quoteAll(fresh.map(({ name }) => name));
  return `Listing ${names} ${verb} ${outcome}: ${others.length > 0 ? 'first make each stable' : remedy}.`;
}

function remedyFor({ cx, component }: CallSite, { value, dependency }: Missing, it: string): string {
  const { site, isFunction, relayed, provider } = value.identity.freshness!;
  const wrapper = isFunction ? 'useCallback' : 'useMemo';
  if (relayed) return `first make what ${it} depends on stable`;
  if (provider) return `first wrap ${it} in ${wrapper} in the provider`;
  // Only a contract makes the result of a hook's call new, and a memo round that would be new as often.
  if (site.kind === 'CallExpression' && isHookName(calledName(site.expression))) {
    return cx.project.typeOf(nodeAt(dependency.read, dependency.length)).isFunction
      ? `keep ${it} in a ref, and call that`
      : 'take the members that you use outside the callback, and list those';
  }
  const holder = outermost(site).parent;
  if (holder.kind === 'BindingElement' || holder.kind === 'Parameter') {
    const owner = enclosingFunction(site);
    const readsLocals = owner !== undefined && capturedReads(site, owner).length > 0;
    return readsLocals
      ? `first make the default with ${wrapper}`
      : 'first make the default a module constant';
  }
  const maker = enclosingFunction(site);
  if (maker === component) return `move ${it} into the callback, or wrap ${it} in ${wrapper}`;
  return maker && isRenderFunction(maker)
    ? `first wrap ${it} in ${wrapper} where it is made`
    : 'first wrap the call in useMemo';
}

function destructureProps({ reads }: CallSite, missing: readonly Dependency[]): string | undefined {
  const props = missing.find(({ path }) => path === 'props')?.read.binding;
  const isOnlyForMembers = props && reads.every((read) => read.binding !== props || read.links.length > 0);
  return isOnlyForMembers
    ? "'props' changes with every prop, so destructure the props outside the callback."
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
        return `If only ${setter.text} needs '${path}', use a functional update: ${setter.text}((previous) => …).`;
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
