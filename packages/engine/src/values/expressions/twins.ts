// Values that come through an import for which a bundler may load another file. Every candidate must agree.
//
//   export const useHeight = () => 0;               // keyboard.ts
//   export const useHeight = () => useState(0)[0];  // keyboard.ios.ts, so `useHeight()` changes
import { relativePath } from '@stable-hooks/compiler';
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { contractOfCallee } from '../../declarations/call-contract.ts';
import { declarationsNamedBy } from '../../program/callee.ts';
import type { Candidate } from '../../program/callee.ts';
import { rivalsOf } from '../../program/rivals.ts';
import type { Rival } from '../../program/rivals.ts';
import { calledName, enclosingFunction } from '../../syntax/functions.ts';
import { isAccess, keyOf, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, isExported, isReassigned, variableOf } from '../../syntax/scope.ts';
import { oneOf } from '../model/choice.ts';
import { explained, identity, MAY_COME_FROM } from '../model/identity.ts';
import { memberAt, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { reactValue } from '../react/built-in-hooks.ts';
import { declaredResult } from './declared.ts';
import { evaluate } from './evaluate.ts';
import { resultOf } from './functions.ts';
import { elementsIn } from './literals.ts';
import { exportedValue } from './variables.ts';

const BUNDLER = valueOf(identity('stable', 'is chosen when the app is built'), { isClosed: true });

function anyOf(values: readonly Value[], at: Node): Value {
  return oneOf(values, at, () => ({ value: BUNDLER, name: 'the file', at }));
}

function mayComeFrom(cx: Analysis, { path }: Rival): string {
  return `${MAY_COME_FROM} ${relativePath(cx.project.root, path)} instead`;
}

function unread(cx: Analysis, rival: Rival): Value {
  const why = cx.project.file(rival.path) ? 'where it cannot be followed' : 'which is not in the program';
  return unknown(`${mayComeFrom(cx, rival)}, ${why}`, rival.at);
}

/** Makes the reasons of a value and its members say which file they speak of. */
function attributed(cx: Analysis, rival: Rival, value: Value): Value {
  const { kind } = value.identity;
  return {
    ...value,
    identity:
      kind === 'stable'
        ? value.identity
        : explained(value.identity, mayComeFrom(cx, rival), rival.at, 'where it'),
    member: (key) => attributed(cx, rival, value.member(key)),
  };
}

/** Without the checker, a file can still show that an export is never assigned to. */
function isFixedExport(cx: Analysis, { path, name }: Rival): boolean {
  const file = cx.project.surroundings.treeOf(path);
  if (!file) return false;
  if (name === 'default' && file.nodesOf('ExportAssignment').length > 0) return true;
  const declared = [
    ...file.nodesOf('VariableDeclaration'),
    ...file.nodesOf('FunctionDeclaration'),
    ...file.nodesOf('ClassDeclaration'),
  ]
    .flatMap((each) => bindingDeclaredBy(each) ?? [])
    .filter((each) => !each.owner && isExported(each))
    .filter(
      (each) => (variableOf(each.declarations[0]).hasModifier('Default') ? 'default' : each.name) === name,
    );
  const listed = file
    .nodesOf('ExportSpecifier')
    .filter((each) => keyOf(each.name) === name)
    .map((each) => {
      const local = each.propertyName ?? each.name;
      const statement = each.parent.parent;
      const isLocal = statement.kind === 'ExportDeclaration' && !statement.moduleSpecifier;
      return local.kind === 'Identifier' && isLocal ? bindingOf(local) : undefined;
    });
  const [binding] = [...listed, ...declared];
  return binding !== undefined && binding.kind !== 'import' && !isReassigned(binding);
}

function rivalValue(cx: Analysis, rival: Rival): Value {
  const declaration = rival.declarations.find((each) => !each.isType);
  if (declaration) return attributed(cx, rival, memberAt(exportedValue(cx, declaration), rival.keys));
  if (!isFixedExport(cx, rival)) return unread(cx, rival);
  const constant = identity('stable', 'is a module constant', rival.at);
  return memberAt(valueOf(constant, { isClosed: true, member: () => unread(cx, rival) }), rival.keys);
}

/** The value of an imported name, given what it is in the file that TypeScript resolves. */
export function withRivalValues(cx: Analysis, name: Node, own: Value): Value {
  const rivals = rivalsOf(cx, isAccess(name.parent) && name.parent.name === name ? name.parent : name);
  return anyOf([own, ...rivals.map((rival) => rivalValue(cx, rival))], name);
}

export function resultOfCandidates(cx: Analysis, call: Call, candidates: readonly Candidate[]): Value {
  const name = calledName(call.expression);
  const resultFor = (candidate: Candidate): Value => {
    const { react, implementation, links, rival } = candidate;
    const isRead = links.length > 0 || react !== undefined;
    const inferred = (): Value => {
      if (rival && !isRead) return unread(cx, rival);
      const fromReact = react && reactValue(cx, call, react);
      if (fromReact) return fromReact;
      return cx.settings.infer &&
        implementation &&
        !enclosingFunction(implementation) &&
        !call.questionDotToken
        ? resultOf(evaluate(cx, implementation), elementsIn(cx, call.arguments), call, name)
        : unknown(`comes from ${name ?? 'a call'}, whose result is not known to be stable`, call);
    };
    const value = declaredResult(cx, call, contractOfCallee(cx, call, candidate), inferred);
    return rival && isRead ? attributed(cx, rival, value) : value;
  };
  return anyOf(candidates.map(resultFor), call);
}

/** The value of a context that may be another one, with other providers, when the app runs. */
export function replacedContext(cx: Analysis, context: Node): Value | undefined {
  const aliases = new Set([context]);
  for (const alias of aliases) {
    const rival = rivalsOf(cx, alias).find(({ isDescribed }) => !isDescribed);
    if (rival) return unknown(`comes from a context that ${mayComeFrom(cx, rival)}`, rival.at);
    for (const each of declarationsNamedBy(cx, alias))
      if (each.kind === 'VariableDeclaration' && each.initializer) aliases.add(unwrap(each.initializer));
  }
  return undefined;
}
