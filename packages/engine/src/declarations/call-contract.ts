// Gathers all that is claimed about one call, highest authority first.
import type { Node } from '@stable-hooks/compiler';
import { LISTINGS, shapeOf } from '../contracts/contract.ts';
import type { CallbackClause, Clause, Shape } from '../contracts/contract.ts';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { calleeOf } from '../program/callee.ts';
import type { Callee, Link } from '../program/callee.ts';
import { inside, written } from '../program/written-type.ts';
import type { Written } from '../program/written-type.ts';
import { dottedChain } from '../syntax/captures.ts';
import { calledName, isHookName, isSignature, nameOf } from '../syntax/functions.ts';
import type { SignatureNode } from '../syntax/functions.ts';
import { importedBy } from '../syntax/imports.ts';
import { isAccess, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { usesBrand, writtenBrands } from './brand.ts';
import type { Brands } from './brand.ts';
import { catalogueClauses, isCataloguedMethod } from './catalogue-lookup.ts';
import { slotOf } from './parameters.ts';
import { settingClauses } from './specifiers.ts';
import { documentedNodeOf, mentionsTags, taggedClauses } from './tags.ts';

interface Source {
  readonly authority: 'setting' | 'declaration' | 'catalogue';
  readonly declaration?: Node;
  /** Gives meaning to the parameter names in the claims. */
  readonly signature?: SignatureNode;
}

export interface ResultClaims extends Source {
  readonly shape?: Shape;
  readonly brands?: Brands;
}

export interface Contract {
  readonly results: readonly ResultClaims[];
  readonly callbacks: readonly (Source & { readonly clause: CallbackClause })[];
}

const NO_CONTRACT: Contract = { results: [], callbacks: [] };

/** A method is looked up only if it is named like a hook, because that costs a type. */
export function mayCallHook(call: Call): boolean {
  const callee = unwrap(call.expression);
  if (isAccess(callee)) return isHookName(calledName(callee)) || importedBy(callee) !== undefined;
  return callee.kind === 'Identifier';
}

export function callsHook(cx: Analysis, call: Call): boolean {
  if (isHookName(calledName(call.expression))) return true;
  return (
    mayCallHook(call) && calleeOf(cx, call.expression).links.some(({ holder }) => isHookName(nameOf(holder)))
  );
}

/** The overload that a call resolves to. The checker is asked only when there is a choice. */
export function overloadOf(
  cx: Analysis,
  call: Call,
  { signatures }: Link,
): Written<SignatureNode> | undefined {
  if (signatures.length < 2) return signatures[0];
  const resolved = cx.project.signatureOf(call);
  return signatures.find(({ node }) => node === resolved);
}

/** The callee's links, and for a hook that a factory made, the signature that the checker finds. */
export function linksOf(cx: Analysis, call: Call, callee: Callee): readonly Link[] {
  const resolved =
    callee.isOpaque && isHookName(calledName(call.expression)) ? cx.project.signatureOf(call) : undefined;
  return resolved && isSignature(resolved)
    ? [...callee.links, { holder: resolved, signatures: [written(resolved)] }]
    : callee.links;
}

export const contractOf = sharedQuery(
  (cx, call: Call): Contract => {
    if (!mayCallHook(call)) return contractOfMethod(cx, call);
    const callee = calleeOf(cx, call.expression);
    return callee.candidates
      ? agreedContract(callee.candidates.map((each) => contractOfCallee(cx, call, each)))
      : contractOfCallee(cx, call, callee);
  },
  () => NO_CONTRACT,
);

/**
 * Of the place where a new value is made: whether it is the call of a hook, or of a function that one returned.
 * A memo round such a call would be new as often, or else go stale.
 */
export function isRenewedByContract(cx: Analysis, site: Node): boolean {
  if (site.kind !== 'CallExpression') return false;
  if (isHookName(calledName(site.expression))) return true;
  return (
    dottedChain(site.expression)?.binding?.owner !== undefined && contractOf(cx, site).results.length > 0
  );
}

/** Only the catalogue speaks for a method that is not named like a hook, such as `form.watch`. */
function contractOfMethod(cx: Analysis, call: Call): Contract {
  if (!isCataloguedMethod(calledName(call.expression))) return NO_CONTRACT;
  const { links } = calleeOf(cx, call.expression);
  const shape = shapeOf(catalogueClauses(cx, call, links, []));
  return shape
    ? { results: [{ authority: 'catalogue', declaration: links.at(-1)?.holder, shape }], callbacks: [] }
    : NO_CONTRACT;
}

/** Results are judged for each candidate apart. What is said of a callback must be said by all. */
function agreedContract(contracts: readonly Contract[]): Contract {
  const meaningOf = ({ clause, signature }: Contract['callbacks'][number]): string =>
    JSON.stringify([
      clause.kind,
      ...[clause.callback, clause.deps].map(
        (parameter) => parameter === undefined || slotOf(signature, { parameter, keys: [] }),
      ),
    ]);
  const callbacks = contracts[0]!.callbacks.filter((claim) =>
    contracts.every((other) => other.callbacks.some((each) => meaningOf(each) === meaningOf(claim))),
  );
  return { results: [], callbacks };
}

export function contractOfCallee(cx: Analysis, call: Call, callee: Callee): Contract {
  const links = linksOf(cx, call, callee);
  const results: ResultClaims[] = [];
  const callbacks: Contract['callbacks'][number][] = [];
  const nearestSignature = (from: number): SignatureNode | undefined => {
    const link = links.slice(from).find(({ signatures }) => signatures.length > 0);
    return link && (overloadOf(cx, call, link) ?? link.signatures[0])?.node;
  };
  const add = (
    source: Omit<Source, 'signature'>,
    from: number,
    clauses: readonly Clause[],
    brands?: Brands,
  ): void => {
    if (clauses.length === 0 && !brands) return;
    const signature = clauses.some(namesParameters) ? nearestSignature(from) : undefined;
    const shape = shapeOf(clauses);
    if (shape ?? brands) results.push({ ...source, signature, shape, brands });
    for (const clause of clauses)
      if (clause.kind !== 'result') callbacks.push({ ...source, signature, clause });
  };

  const holders = links.map(({ holder }) => holder);
  add(
    { authority: 'setting', declaration: holders.at(-1) },
    0,
    settingClauses(cx, holders, callee.imports, call),
  );
  const documented = new Set<Node>();
  const clausesOf = (node: Node): Clause[] => {
    const isNew = !documented.has(documentedNodeOf(node));
    documented.add(documentedNodeOf(node));
    return isNew ? taggedClauses(node) : [];
  };
  links.forEach((link, index) => {
    const { holder, signatures } = link;
    const mayClaim = usesBrand(cx) || signatures.some(({ node }) => mentionsTags(node.file));
    const overload = mayClaim ? overloadOf(cx, call, link) : undefined;
    const described = [
      ...(isSignature(holder) ? [] : [holder]),
      ...(overload ? describersOf(overload.node) : []),
    ];
    const returnType =
      overload?.node.type && callsHook(cx, call) ? inside(overload, overload.node.type) : undefined;
    const declaration = isSignature(holder) ? (overload?.node ?? holder) : holder;
    add(
      { authority: 'declaration', declaration },
      index,
      described.flatMap(clausesOf),
      writtenBrands(cx, returnType, holder),
    );
  });

  add(
    { authority: 'catalogue', declaration: holders.at(-1) },
    0,
    catalogueClauses(cx, call, links, callee.imports),
  );
  return { results, callbacks };
}

/** The tag of a type that is just one call signature may stand on the type. */
function describersOf(signature: SignatureNode): Node[] {
  const owner = signature.parent;
  const isSoleSignature =
    signature.kind === 'CallSignature' &&
    owner.children.filter(({ kind }) => kind === 'CallSignature').length === 1;
  return isSoleSignature ? [signature, owner.kind === 'TypeLiteral' ? owner.parent : owner] : [signature];
}

function namesParameters(clause: Clause): boolean {
  const inShape = ({ claim, members }: Shape): boolean =>
    (claim?.kind === 'stable' && claim.while.some(({ parameter }) => typeof parameter === 'string')) ||
    [...members.values()].some(inShape);
  if (clause.kind !== 'result' && LISTINGS.some((kind) => kind === clause.kind))
    return typeof clause.callback === 'string';
  return clause.kind !== 'result' || inShape(clause.shape);
}
