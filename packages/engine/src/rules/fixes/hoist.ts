// Moves a constant literal out of the component.
//
//   function List({ ids = [] }: Props) {}   // const DEFAULT_IDS = [] …
//   function List({ ids = [id] }: Props) {} // not this: it is made from a prop
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { insertion, replacement } from '../../core/finding.ts';
import { typesTellOfNull } from '../../program/types.ts';
import { commentsFrom } from '../../syntax/comments.ts';
import { holderOf } from '../../syntax/functions.ts';
import { isArrayOrObject, isLiteralToken, isLiteralValue } from '../../syntax/kinds.ts';
import { indentAt, lineEndOf, startsLine } from '../../syntax/lines.ts';
import { branchesOf, keyOf, outermost, unwrap } from '../../syntax/nodes.ts';
import { bindingDeclaredBy } from '../../syntax/scope.ts';
import { mayMention, mentionsName } from '../../syntax/search.ts';
import { valueForAnyCaller } from '../../values/expressions/any-caller.ts';
import {
  declaredType,
  holdsAtTop,
  isNarrowedByItsValue,
  passedType,
  topStatementOf,
} from './expected-type.ts';
import type { Fix, FreshPlace } from './index.ts';
import { makerOf } from './maker.ts';
import type { Maker } from './maker.ts';
import { mutationOf } from './shared-safely.ts';

function isConstant(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.kind) {
    case 'ArrayLiteralExpression':
      return node.elements.every(isConstant);
    case 'ObjectLiteralExpression':
      return node.properties.every(
        (each) =>
          each.kind === 'PropertyAssignment' &&
          keyOf(each.name) !== undefined &&
          isConstant(each.initializer),
      );
    case 'PrefixUnaryExpression':
      return isConstant(node.operand);
    case 'RegularExpressionLiteral':
      // It keeps the place of its last match.
      return false;
    default:
      return isLiteralValue(node) || isLiteralToken(node);
  }
}

/** What follows the constant's name, or nothing if no type can be written for it. */
function annotationFor(cx: Analysis, maker: Maker, statement: Node): string | undefined {
  const { site, whole, binding } = maker;
  const literal = outermost(site);
  const declaration = binding?.declarations[0];
  if (site.file.isJavaScript) return declaration?.type ? undefined : '';
  if (!holdsAtTop(literal, statement) || isNarrowedByItsValue(cx, maker)) return undefined;
  const written = declaration ? declaredType(declaration, statement) : passedType(cx, whole, statement);
  if (written) return `: ${written}`;
  const isEmpty = site.kind === 'ArrayLiteralExpression' && site.elements.length === 0;
  const isOwnType =
    declaration && declaration.kind !== 'BindingElement' && !declaration.type && literal === whole;
  if (isOwnType) {
    const mayBeContextual =
      declaration.kind === 'Parameter' && holderOf(declaration.parent).type !== undefined;
    return mayBeContextual || (isEmpty && literal === site) ? undefined : '';
  }
  const fitsAnyArray =
    isEmpty && literal === site && binding && cx.project.typeOf(binding.identifier).isArray;
  return fitsAnyArray && typesTellOfNull(cx) ? ': never[]' : undefined;
}

function freeNameFor({ site, whole, binding }: Maker): string {
  const { parent } = whole;
  const key = binding?.name ?? keyOf((parent.kind === 'JsxExpression' ? parent.parent : parent).name);
  const noun = key ?? (site.kind === 'ArrayLiteralExpression' ? 'items' : 'options');
  const isFallback = binding && (parent.kind !== 'VariableDeclaration' || outermost(site) !== whole);
  const words = noun.replace(/(?<=\p{Ll})(?=\p{Lu})|[^\p{ID_Continue}]+/gu, '_').replace(/^(?=\d|$)/, '_');
  const base = `${isFallback ? 'DEFAULT_' : ''}${words.toUpperCase()}`;
  const isTaken = (name: string): boolean => name in globalThis || mentionsName(site.file.root, name);
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}_${count}`;
  return name;
}

/** Above the statement's own comments, and below a file's header, its pragmas and the line before. */
function offsetAbove(statement: Node): number {
  const { text } = statement.file;
  let offset = statement.start;
  for (const comment of commentsFrom(text, statement.pos).toReversed()) {
    const isApart = text.slice(comment.end, offset).split('\n').length > 2;
    const isPragma = statement.pos === 0 && /^\/\/\/|@(ts-(no)?check|jsx|flow)/.test(comment.text);
    if (isApart || isPragma || !startsLine(text, comment.start)) break;
    offset = comment.start;
  }
  return offset;
}

export function hoist(cx: Analysis, place: FreshPlace): Fix | undefined {
  const maker = makerOf(place);
  if (!maker || !isArrayOrObject(maker.site) || !isConstant(maker.site)) return undefined;
  const { site, whole, component, binding } = maker;
  const isOnlyCause = branchesOf(whole).every(
    (each) => each === site || !valueForAnyCaller(cx, each).identity.freshness,
  );
  if (!isOnlyCause || whole.parent === place.holder?.array || mutationOf(cx, maker) !== 'none')
    return undefined;
  // Nothing may come between a function and its overloads.
  const declared = bindingDeclaredBy(topStatementOf(component));
  const statement = topStatementOf(site);
  const annotation = annotationFor(cx, maker, statement);
  if (annotation === undefined) return undefined;

  const { text } = site.file;
  const literal = outermost(site);
  const name = freeNameFor(maker);
  const lineEnd = lineEndOf(text);
  const source = mayMention(literal, '`')
    ? literal.source
    : literal.source.replaceAll(lineEnd + indentAt(text, literal.start), lineEnd);
  const first = declared?.kind === 'function' ? declared.declarations[0] : statement;
  const edits = [
    insertion(offsetAbove(first), `const ${name}${annotation} = ${source};${lineEnd}${lineEnd}`),
    replacement(literal, name),
  ];
  const description = `Move ${binding ? `the value of '${binding.name}'` : 'the value'} to a module constant`;
  return { advice: 'Make it a module constant.', suggestion: { description, edits } };
}
