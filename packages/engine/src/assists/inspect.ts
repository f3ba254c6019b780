// What an editor can show or offer at a position.
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import type { Edit, Range } from '../core/finding.ts';
import { callsHook } from '../declarations/call-contract.ts';
import { hookDefinitionsIn, resultTypeOf } from '../hooks/definitions.ts';
import type { Definition } from '../hooks/definitions.ts';
import { narrowestDependency, valueAt } from '../hooks/dependencies.ts';
import { calleeOf } from '../program/callee.ts';
import { hookCallsOf } from '../syntax/calls.ts';
import { nodeAt, readOf } from '../syntax/captures.ts';
import { isHookName, isRenderFunction } from '../syntax/functions.ts';
import { lineStartAt } from '../syntax/lines.ts';
import { nodeAtOffset } from '../syntax/locate.ts';
import { callOf, contains, isAccess, outermost, unwrap } from '../syntax/nodes.ts';
import { bindingOf, bindingsDeclaredIn, isReference } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { forAnyCaller } from '../values/expressions/any-caller.ts';
import { annotationsOf } from './annotate.ts';
import {
  explainBinding,
  explainCaptures,
  explainDependency,
  explainMembers,
  explainResult,
  explainValue,
} from './explain.ts';
import type { Explanation } from './explain.ts';

export interface Inspection extends Range {
  readonly heading?: string;
  readonly explanations: readonly Explanation[];
}

function withMembers(cx: Analysis, binding: Binding): Explanation[] {
  const own = explainBinding(cx, binding);
  if (own.isStable) return [own];
  const value = valueAt(cx, { root: binding.identifier, binding, links: [] });
  return [
    own,
    ...explainMembers(
      `${binding.name}.`,
      value,
      cx.project.typeOf(binding.identifier),
      binding.identifier,
    ).filter((each) => each.isStable),
  ];
}

export function inspect(cx: Analysis, file: SourceFile, offset: number): Inspection | undefined {
  const name = nodeAtOffset(file, offset);
  if (name.kind !== 'Identifier') return undefined;
  const range = { start: name.start, end: name.end };
  const expression = isAccess(name.parent) && name.parent.name === name ? name.parent : name;

  const call = callOf(expression);
  if (call && callsHook(cx, call)) {
    const captures = explainCaptures(cx, call);
    const isUsed = call.parent.kind !== 'ExpressionStatement';
    if (captures && !isUsed)
      return {
        ...range,
        heading: `${name.text} captures${captures.length > 0 ? '' : ' nothing'}`,
        explanations: captures,
      };
    return { ...range, heading: `${name.text} returns`, explanations: explainResult(cx, call) };
  }

  const definition = isHookName(name.text)
    ? hookDefinitionsIn(cx, file).find(({ at }) => at === name)
    : undefined;
  if (definition?.body) {
    const result = forAnyCaller(cx, definition.body.result());
    const whole = explainValue('the result', name, result);
    const members = whole.isStable ? [] : explainMembers('', result, resultTypeOf(cx, definition), name);
    return { ...range, heading: `For any caller, ${name.text} returns`, explanations: [whole, ...members] };
  }

  let root: Node = expression;
  while (isAccess(root)) root = unwrap(root.expression);
  const binding = root.kind === 'Identifier' ? bindingOf(root) : undefined;
  if (root.kind !== 'Identifier' || !binding?.owner || !isRenderFunction(binding.owner)) return undefined;
  if (root === binding.identifier) return { ...range, explanations: withMembers(cx, binding) };
  if (!isReference(root)) return undefined;
  const read = readOf(root);
  const dependency = narrowestDependency(cx, read);
  const length = read.links.findIndex(({ node }) => node === expression) + 1;
  // A part of a longer dependency is explained as itself.
  const isPart = length < dependency.length && contains(nodeAt(read, dependency.length), expression);
  return {
    ...range,
    explanations: [
      isPart
        ? explainValue(expression.source, expression, valueAt(cx, read, length))
        : explainDependency(cx, dependency),
    ],
  };
}

export interface Mark {
  readonly offset: number;
  /** The stable members, or none when the variable itself is stable. */
  readonly members: readonly string[];
}

/** The variables in a range that hold a stable part of a hook's result. */
export function stableMarks(cx: Analysis, file: SourceFile, { start, end }: Range): Mark[] {
  const holders = hookCallsOf(file)
    .map((call) => outermost(call).parent)
    .filter((each) => each.kind === 'VariableDeclaration' && each.end >= start && each.start <= end);
  return holders.flatMap(bindingsDeclaredIn).flatMap((binding) => {
    const [own, ...stable] = withMembers(cx, binding);
    const members = stable.map(({ name }) => name.slice(binding.name.length + 1));
    return own!.isStable || members.length > 0 ? [{ offset: binding.identifier.end, members }] : [];
  });
}

/** The tags that can be added to the hook which is defined or called in a range. */
export function contractToDeclare(
  cx: Analysis,
  file: SourceFile,
  { start, end }: Range,
): { file: SourceFile; hook: string; edit: Edit }[] {
  const touches = (node: Node): boolean => node.start <= end && start <= node.end;
  const called = hookCallsOf(file)
    .filter((call) => touches(call.expression))
    .flatMap((call) => calleeOf(cx, call.expression).implementation ?? [])
    .filter((fn) => !isInstalled(fn.file.path));
  const isOnHeader = ({ at, body }: Definition): boolean =>
    start <= (body?.node.file === file ? body.node.body!.start : at.end) &&
    end >= lineStartAt(file.text, at.start);
  const isWanted = (definition: Definition): boolean =>
    called.includes(definition.node as never) || (definition.node.file === file && isOnHeader(definition));
  return [...new Set([file, ...called.map((fn) => fn.file)])].flatMap((each) =>
    annotationsOf(cx, each, isWanted).map(({ definition, edit }) => ({
      file: each,
      hook: definition.name,
      edit,
    })),
  );
}
