// Which members a library such as MobX observes. Only the code that makes them observable is evidence.
//
//   const player = observable({ track: 1 });               // `player.track` is
//   class Player { @observable track = 1; volume = 1; }    // `track` is, and `volume` is not
import type { Node } from '@stable-hooks/compiler';
import type { TrackingRole } from '../catalogue/library.ts';
import type { Analysis } from '../core/analysis.ts';
import { calleeOf, declarationsNamedBy } from '../program/callee.ts';
import type { Link } from '../syntax/captures.ts';
import { enclosingFunction, isFunction, isReturned, resultsOf } from '../syntax/functions.ts';
import { kindIn } from '../syntax/kinds.ts';
import { accessedKey, isAccess, keyOf, outermost, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, initializerOf } from '../syntax/scope.ts';
import { declaredName, librariesOf } from './catalogue-lookup.ts';
import { librariesInReachOf } from './library-members.ts';

/** `deep` if the plain data inside the member is observed too. */
export type Depth = 'deep' | 'shallow';

export const isClassMember = kindIn('PropertyDeclaration', 'GetAccessor', 'SetAccessor', 'Parameter');

export function mayTrack(cx: Analysis, { file }: Node): boolean {
  return librariesInReachOf(cx, file.path).some(({ tracking }) => tracking);
}

export function trackingRolesOf(cx: Analysis, expression: Node): readonly TrackingRole[] {
  const { links, candidates } = calleeOf(cx, expression);
  return (candidates ? [] : links).flatMap(({ holder }) => {
    const name = declaredName(holder) ?? '';
    return librariesOf(cx, holder.file.path).flatMap(({ tracking = {} }) =>
      Object.hasOwn(tracking, name) ? tracking[name]! : [],
    );
  });
}

/** For `observable`, and for a variant such as `observable.ref` or `computed({ … })`, of which less is assumed. */
function depthMarkedBy(cx: Analysis, annotation: Node | undefined): Depth | undefined {
  const node = annotation && unwrap(annotation);
  if (!node) return undefined;
  const roles = trackingRolesOf(cx, node);
  if (roles.includes('marksDeep')) return 'deep';
  const isVariant = (isAccess(node) || node.kind === 'CallExpression') && depthMarkedBy(cx, node.expression);
  return roles.includes('marks') || isVariant ? 'shallow' : undefined;
}

/** What a call such as `makeObservable(this, { … })` makes of one member. */
function depthGivenBy(cx: Analysis, call: Call, member: Node): Depth | undefined {
  const roles = trackingRolesOf(cx, call.expression);
  if (!roles.includes('observesAll') && !roles.includes('observesNamed')) return undefined;
  const [, annotations, options] = call.arguments.map(unwrap);
  if (annotations && annotations.kind !== 'ObjectLiteralExpression' && annotations.source !== 'undefined')
    return undefined;
  const entries = annotations?.kind === 'ObjectLiteralExpression' ? annotations.properties : [];
  // A spread or a computed key may speak of any member.
  const entry = entries.findLast(({ name }) => [undefined, keyOf(member.name)].includes(keyOf(name)));
  const depth = entry
    ? depthMarkedBy(
        cx,
        entry.kind === 'PropertyAssignment' && keyOf(entry.name) !== undefined
          ? entry.initializer
          : undefined,
      )
    : roles.includes('observesAll')
      ? 'deep'
      : undefined;
  // A getter may hand out anything, and options may switch depth off.
  return depth && (options || member.kind === 'GetAccessor') ? 'shallow' : depth;
}

function depthInLiteral(cx: Analysis, member: Node): Depth | undefined {
  const literal = member.parent;
  const maker = isReturned(literal) ? enclosingFunction(literal) : undefined;
  const given = outermost(maker ?? literal);
  const call = given.parent;
  return call.kind === 'CallExpression' && call.arguments[0] === given
    ? depthGivenBy(cx, call, member)
    : undefined;
}

function depthInClass(cx: Analysis, member: Node): Depth | undefined {
  const decorated = member.children
    .filter(({ kind }) => (kind as string) === 'Decorator')
    .map(({ children }) => depthMarkedBy(cx, children[0]))
    .find(Boolean);
  if (decorated || member.hasModifier('Static')) return decorated;

  const owner = member.kind === 'Parameter' ? member.parent.parent : member.parent;
  const [body] = owner.children.flatMap((each) => (each.kind === 'Constructor' && each.body) || []);
  // A field with no value yet may not exist when the constructor's call looks for it.
  let exists = member.kind !== 'PropertyDeclaration' || member.initializer !== undefined;
  for (const statement of body?.kind === 'Block' ? body.statements : []) {
    const step = statement.kind === 'ExpressionStatement' ? unwrap(statement.expression) : undefined;
    if (step?.kind === 'BinaryExpression' && isAccess(step.left))
      exists ||= step.left.expression.kind === 'ThisKeyword' && accessedKey(step.left) === keyOf(member.name);
    const isOfThis = step?.kind === 'CallExpression' && step.arguments[0]?.kind === 'ThisKeyword';
    const depth = exists && isOfThis ? depthGivenBy(cx, step, member) : undefined;
    if (depth) return depth;
  }
  return undefined;
}

/** For `const store: Store = observable({ … })`, whose type does not lead to the literal. */
function writtenMember(cx: Analysis, { key, object }: Link): Node | undefined {
  const [variable] = unwrap(object).kind === 'Identifier' ? declarationsNamedBy(cx, object) : [];
  const initializer = variable && initializerOf(bindingDeclaredBy(variable));
  const call = initializer && unwrap(initializer);
  const given = call?.kind === 'CallExpression' && call.arguments[0] ? unwrap(call.arguments[0]) : undefined;
  const [result, ...others] = given && isFunction(given) ? resultsOf(given) : [given];
  const literal = result && others.length === 0 ? unwrap(result) : undefined;
  return literal?.kind === 'ObjectLiteralExpression'
    ? literal.properties.find(({ name }) => keyOf(name) === key)
    : undefined;
}

export function declarationsOfMember(cx: Analysis, { key, object }: Link): readonly Node[] {
  return (
    (key === undefined ? undefined : cx.project.typeOf(object).nonNullable.property(key))?.declarations ?? []
  );
}

/** Undefined unless the member is known to be observable. */
export function observedDepthOf(cx: Analysis, link: Link): Depth | undefined {
  if (link.key === undefined) return undefined;
  const written = writtenMember(cx, link);
  const known = written && depthInLiteral(cx, written);
  if (known) return known;
  const depths = declarationsOfMember(cx, link)
    .filter(({ kind }) => kind !== 'SetAccessor')
    .map((member) => {
      if (member.parent.kind === 'ObjectLiteralExpression') return depthInLiteral(cx, member);
      return isClassMember(member) ? depthInClass(cx, member) : undefined;
    });
  if (depths.includes(undefined)) return undefined;
  return depths.includes('shallow') ? 'shallow' : depths[0];
}
