// The suggestion for an effect that should read a value but not run again for it.
import type { Node, SourceFile } from '@stable-hooks/compiler';
import semverGte from 'semver/functions/gte.js';
import semverCoerce from 'semver/functions/coerce.js';
import { insertion, replacement } from '../../core/finding.ts';
import type { Edit, Suggestion } from '../../core/finding.ts';
import { perObject } from '../../core/memo.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { calleeOf } from '../../program/callee.ts';
import { installedVersion } from '../../program/packages.ts';
import { nodeAt, pathOf } from '../../syntax/captures.ts';
import type { Read } from '../../syntax/captures.ts';
import { commentsFrom } from '../../syntax/comments.ts';
import { isFunction, isRenderFunction } from '../../syntax/functions.ts';
import { kindIn } from '../../syntax/kinds.ts';
import { indentAt, lineEndOf, startsLine } from '../../syntax/lines.ts';
import { declarationsNarrowedBy } from '../../syntax/narrowing.ts';
import { contains, unwrap } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scope.ts';
import { quoteAll } from '../wording.ts';
import type { CallSite } from './call-site.ts';
import { cleanupsOf } from './cleanup.ts';
import { reactName } from './react-import.ts';
import { isReadableAt, spellingsOf } from './spelling.ts';

const wordsIn = perObject((file: SourceFile) => new Set(file.text.match(/[\w$]+/g)));

function hasEffectEvents({ cx, file }: CallSite): boolean {
  const version = semverCoerce(
    installedVersion(cx, file.path, 'react') ?? installedVersion(cx, file.path, '@types/react'),
  );
  return version !== null && semverGte(version, '19.2.0');
}

export function effectEventSuggestion(site: CallSite, missing: readonly Dependency[]): Suggestion[] {
  const { cx, file, call, callback, component, role, isByName } = site;
  const statement = call.parent;
  const isPlainEffect =
    role.kind === 'effect' && !isByName && calleeOf(cx, call.expression).imports[0]?.module === 'react';
  const isAtTopLevel =
    statement.kind === 'ExpressionStatement' &&
    statement.parent === component.body &&
    isRenderFunction(component);
  const hook =
    isPlainEffect && isAtTopLevel && isFunction(unwrap(callback!)) && hasEffectEvents(site)
      ? reactName(site, 'useEffectEvent')
      : undefined;
  if (!hook) return [];

  const taken = new Set<string>();
  const moves = missing.map((dependency) => moveOf(site, dependency, taken));
  if (!moves.every((move) => move !== undefined) || hasNarrowedRead(site, missing)) return [];
  // Comments on the lines above belong to the effect.
  const start =
    commentsFrom(file.text, statement.pos).find((comment) => startsLine(file.text, comment.start))?.start ??
    statement.start;
  const separator = startsLine(file.text, start) ? lineEndOf(file.text) + indentAt(file.text, start) : ' ';
  const declarations = moves.map(
    ({ name, argument }) => `const ${name} = ${hook.text}(${argument});${separator}`,
  );
  const edits = [
    ...hook.edits,
    insertion(start, declarations.join('')),
    ...moves.flatMap((move) => move.edits),
  ];
  const names = quoteAll(missing.map(({ path }) => path));
  return [
    {
      description: `Read ${names} through useEffectEvent, so that a change does not run the effect again`,
      edits,
      needsReview: true,
    },
  ];
}

/** A test narrows the type of a variable or its members, which it cannot do for a call's result. */
function hasNarrowedRead({ cx, reads }: CallSite, missing: readonly Dependency[]): boolean {
  const moved = new Set(missing.map(({ read }) => read.binding));
  const narrowedByAny = new Set<Node>();
  const narrowedByMoved = new Set<Node>();
  const suspects: Read[] = [];
  for (const read of reads) {
    const isMoved = moved.has(read.binding);
    const earlierTests = isMoved ? narrowedByAny : narrowedByMoved;
    if (earlierTests.has(variableOf(read.binding.declarations[0]))) suspects.push(read);
    for (const declaration of declarationsNarrowedBy(read.binding)) {
      narrowedByAny.add(declaration);
      if (isMoved) narrowedByMoved.add(declaration);
    }
  }
  const branchesAt = (node: Node): number => cx.project.typeOf(node).variants.length;
  return suspects.some(
    ({ root, binding, links }) =>
      !links.some(({ isOptional }) => isOptional) && branchesAt(root) !== branchesAt(binding.identifier),
  );
}

const instantiatesIt = kindIn('JsxOpeningElement', 'JsxSelfClosingElement', 'NewExpression');

function moveOf(
  site: CallSite,
  dependency: Dependency,
  taken: Set<string>,
): { name: string; argument: string; edits: Edit[] } | undefined {
  const { cx, call } = site;
  const { length, path } = dependency;
  const reads = site.reads.filter(
    (read) => read.binding === dependency.read.binding && pathOf(read, length) === path,
  );
  const { source } = nodeAt(dependency.read, length);
  const type = cx.project.typeOf(
    length === 0 ? dependency.read.binding.identifier : nodeAt(dependency.read, length),
  );
  const isCalled = (read: Read): boolean => read.use === 'call' && read.links.length === length;
  const isCallback = reads.every(isCalled) && type.isFunction;

  // A cleanup needs the value that its own run of the effect saw.
  const cleanups = cleanupsOf(site);
  const isMovable = (read: Read): boolean =>
    !cleanups.some((cleanup) => contains(cleanup, read.root)) &&
    read.use !== 'write' &&
    read.links.every(({ node }) => node.kind !== 'BindingElement') &&
    !instantiatesIt(nodeAt(read, read.links.length).parent) &&
    !(source.includes('?.') && (read.links.length > length || read.use === 'call'));
  const isTestedAndUsed = reads.length > 1 && !isCallback && (type.mayBeNullish || !type.isPrimitive);
  if (
    !reads.every(isMovable) ||
    isTestedAndUsed ||
    path.endsWith(']') ||
    !isReadableAt(call, dependency) ||
    spellingsOf(site, [dependency])[0] !== source
  )
    return undefined;

  const last = path.split('.').at(-1)!.replace('#', '');
  const base = isCallback ? `${last}Event` : `get${last[0]!.toUpperCase()}${last.slice(1)}`;
  let name = base;
  for (let suffix = 2; taken.has(name) || wordsIn(site.file).has(name); suffix++) name = base + suffix;
  taken.add(name);
  const edits = reads.map((read) => {
    const node = nodeAt(read, length);
    const text = isCallback ? name : `${name}()`;
    return replacement(node, node.parent.kind === 'ShorthandPropertyAssignment' ? `${last}: ${text}` : text);
  });
  return { name, argument: isCallback ? source : `() => ${source}`, edits };
}
