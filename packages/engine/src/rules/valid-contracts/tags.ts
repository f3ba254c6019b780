// The form of each tag: that it parses, stands on a hook, and names what exists.
//
//   /** @react-hook while(id) */ function useRow(id) {}   // fine
//   /** @react-hook while(key) */ function useRow(id) {}  // reported
import type { Node, SourceFile, Type } from '@stable-hooks/compiler';
import { closest } from 'fastest-levenshtein';
import type { ArgumentPath, Clause, Shape } from '../../contracts/contract.ts';
import { slotOf, slotsByName } from '../../declarations/parameters.ts';
import { mentionsTags, tagsInComment } from '../../declarations/tags.ts';
import type { Tag } from '../../declarations/tags.ts';
import { definitionOf, resultTypeOf } from '../../hooks/definitions.ts';
import type { Definition } from '../../hooks/definitions.ts';
import { commentsFrom, jsDocOf } from '../../syntax/comments.ts';
import type { Comment } from '../../syntax/comments.ts';
import { isFunction } from '../../syntax/functions.ts';
import { kindIn } from '../../syntax/kinds.ts';
import { commentsMatching, nodeAtOffset } from '../../syntax/locate.ts';
import { unwrap } from '../../syntax/nodes.ts';
import type { Value } from '../../values/model/value.ts';
import { checkTaggedClaims } from './claims.ts';
import { partAt } from './messages.ts';
import type { Context } from './messages.ts';

const carriesTags = kindIn(
  ...[
    'FunctionDeclaration',
    'MethodDeclaration',
    'VariableDeclaration',
    'PropertyDeclaration',
    'ExportAssignment',
  ],
  ...[
    'TypeAliasDeclaration',
    'InterfaceDeclaration',
    'MethodSignature',
    'PropertySignature',
    'CallSignature',
    'FunctionType',
  ],
  ...[
    'PropertyAssignment',
    'ShorthandPropertyAssignment',
    'BinaryExpression',
    'ArrowFunction',
    'FunctionExpression',
  ],
);

function taggedComments(file: SourceFile): Comment[] {
  return commentsMatching(file, /@react(?:-hook|\/constant-hook)/g).filter(({ text }) =>
    text.startsWith('/**'),
  );
}

function declarationAfter(file: SourceFile, comment: Comment): Node | undefined {
  const end = commentsFrom(file.text, comment.end).at(-1)?.end ?? comment.end;
  const start = end + file.text.slice(end, end + 10_000).search(/\S|$/);
  let node = nodeAtOffset(file, start);
  while (node.parent.kind !== 'SourceFile' && node.parent.start === start) node = node.parent;
  if (node.kind === 'SourceFile' || jsDocOf(node)?.start !== comment.start) return undefined;

  if (node.kind === 'VariableStatement') node = node.declarationList.declarations[0] ?? node;
  else if ((node.kind === 'ExpressionStatement' || node.kind === 'ReturnStatement') && node.expression)
    node = unwrap(node.expression);
  const value = 'initializer' in node && !node.type ? node.initializer : undefined;
  if (value && isFunction(unwrap(value))) return unwrap(value);
  return carriesTags(node) ? node : undefined;
}

export function checkTags(context: Context): void {
  const { cx, file, report } = context;
  for (const comment of mentionsTags(file) ? taggedComments(file) : []) {
    const tags = tagsInComment(comment);
    const node = tags.length > 0 ? declarationAfter(file, comment) : undefined;
    const definition = node && definitionOf(cx, node);
    const clauses = tags.flatMap((tag) => {
      if (tag.error !== undefined) report(tag, 'malformedTag', { problem: tag.error });
      else if (!definition)
        report(tag, 'misplacedTag', { problem: 'it is not in the comment nearest to a hook' });
      else if (definition.isBehindOverloads)
        report(tag, 'misplacedTag', { problem: 'calls resolve to the overloads: write it on those' });
      else if (namesExist(context, definition, tag, tag.clause)) return [tag.clause];
      return [];
    });
    if (definition)
      context.checkEach(
        [definition],
        ({ at }) => at,
        () => checkTaggedClaims(context, definition, clauses),
      );
  }
}

function namesExist({ cx, report }: Context, definition: Definition, tag: Tag, clause: Clause): boolean {
  const signature = definition.signature?.node;
  const nearestOf = (name: string, names: readonly string[]): string | undefined =>
    names.length > 0 ? closest(name, names) : undefined;

  /** False after a report; undefined when the type says too little to go on. */
  function memberType(
    owner: Type | undefined,
    key: string,
    description: string,
    length?: number,
  ): Type | undefined | false {
    const variants = owner && !owner.isAny ? owner.nonNullable.variants : [];
    const found = variants.map((variant) => variant.property(key)).find((property) => property);
    if (found) return found.type;
    const names = variants.flatMap((variant) =>
      variant.propertyNames().filter((name) => !variant.property(name)?.isBuiltIn && name !== 'length'),
    );
    const isPlainArray =
      /^\d+$/.test(key) && names.length === 0 && variants.some((variant) => variant.isArray);
    const isClosed =
      names.length > 0 ||
      (variants.length > 0 && variants.every((variant) => variant.isFunction || variant.isPrimitive));
    if (isPlainArray ? length === undefined || Number(key) < length : !isClosed) return undefined;
    report(tag, 'unknownMember', {
      name: key,
      owner: description,
      nearest: /^\d+$/.test(key) ? undefined : nearestOf(key, names),
    });
    return false;
  }

  function pathExists(path: Pick<ArgumentPath, 'parameter' | 'keys'>): boolean {
    if (!signature) return true;
    const slot = slotOf(signature, path);
    const parameter = slot && signature.parameters[slot.index];
    if (slot && signature.parameters.slice(0, slot.index + 1).some((each) => each.dotDotDotToken))
      return true;
    if (!parameter) {
      const name = String(path.parameter);
      report(tag, 'unknownParameter', {
        name,
        hook: definition.name,
        nearest: nearestOf(name, [...slotsByName(signature).keys()]),
      });
      return false;
    }
    let type: Type | undefined | false = slot.keys.length > 0 ? cx.project.typeOf(parameter) : undefined;
    for (const key of slot.keys) type &&= memberType(type, key, 'that parameter');
    return type !== false;
  }

  function shapeExists(
    { claim, members }: Shape,
    type: Type | undefined,
    value: Value | undefined,
    keys: readonly string[],
  ): boolean {
    if (claim?.kind === 'stable' && !claim.while.every(pathExists)) return false;
    return [...members].every(([key, member]) => {
      const inner = memberType(
        type,
        key,
        keys.length > 0 ? partAt(keys) : `the result of ${definition.name}`,
        value?.facts().length,
      );
      return inner !== false && shapeExists(member, inner, value?.member(key), [...keys, key]);
    });
  }

  if (clause.kind === 'result') {
    const type = clause.shape.members.size > 0 ? resultTypeOf(cx, definition) : undefined;
    return shapeExists(clause.shape, type, definition.body?.result(), []);
  }
  return [clause.callback, clause.deps].every(
    (parameter) => parameter === undefined || pathExists({ parameter, keys: [] }),
  );
}
