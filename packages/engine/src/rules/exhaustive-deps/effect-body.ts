// Faults inside a callback that no dependency array can mend.
//
//   useEffect(() => { void load(); }, []);         // fine
//   useEffect(async () => { await load(); }, []);  // reported
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import type { DependencyCall, DependencyRole } from '../../declarations/callback-roles.ts';
import { valueAt } from '../../hooks/dependencies.ts';
import { inScopeOrder, pathOf } from '../../syntax/captures.ts';
import { enclosingFunction, isFunction } from '../../syntax/functions.ts';
import { labelOf, writerOf } from '../../syntax/nodes.ts';
import type { CallSite, Context } from './call-site.ts';
import { firstArraySuggestion } from './offers.ts';

function mayReturnPromise(cx: Analysis, { signature, callback }: DependencyRole): boolean {
  const parameter = signature?.parameters[callback.index];
  if (!parameter) return true;
  const type = callback.keys.reduce(
    (outer, key) => outer.nonNullable.property(key)?.type ?? outer,
    cx.project.typeOf(parameter),
  );
  const results = type.nonNullable.variants.flatMap((variant) => variant.returnTypes());
  const mayBePromise = (result: typeof type): boolean =>
    result.isAny || (!result.isPrimitive && !result.isFunction);
  return results.length === 0 || results.some((result) => result.variants.some(mayBePromise));
}

export function checkAsync({ cx, report }: Context, { call, role }: DependencyCall, body: Node): void {
  if (role.kind !== 'effect' || !isFunction(body) || !body.hasModifier('Async')) return;
  if (!(role.allowsAsync ?? mayReturnPromise(cx, role)))
    report(body, 'asyncEffect', { hook: labelOf(call.expression) });
}

/** Whether it reported. Such a variable is about to be rewritten, so its dependencies are not judged. */
export function checkAssignments({ reads, hook, report }: CallSite): boolean {
  const reported = new Set<string>();
  for (const { root } of inScopeOrder(
    reads.filter(({ use, links }) => use === 'write' && links.length === 0),
  )) {
    const writer = writerOf(root);
    const isLoop = writer?.kind === 'ForInStatement' || writer?.kind === 'ForOfStatement';
    const assigned =
      writer?.kind === 'BinaryExpression' ? writer.right : isLoop ? writer.expression : undefined;
    if (!assigned || reported.has(root.text)) continue;
    reported.add(root.text);
    report(assigned, 'lostAssignment', { hook, name: root.text });
  }
  return reported.size > 0;
}

export function checkSetStateWithoutArray(site: CallSite): void {
  const { cx, call, role, reads, bodies, hook, report } = site;
  const setter = reads.find(
    (read) => bodies.includes(enclosingFunction(read.root)!) && valueAt(cx, read).facts().role === 'setState',
  );
  // What a custom hook does without an array is its own affair.
  if (!setter || role.signature) return;

  const suggestions = firstArraySuggestion(site);
  report(call.expression, 'setStateEveryRender', { hook, name: pathOf(setter) }, { suggestions });
}
