// What a tag, a setting or the catalogue can say about a hook.

/** A parameter by name or position, then the members to follow inside it. */
export interface ArgumentPath {
  readonly parameter: string | number;
  readonly keys: readonly string[];
  /** `...deps`: the elements of the array, not the array. */
  readonly isSpread?: boolean;
  readonly isEmptyByDefault?: boolean;
}

export type Claim =
  | { readonly kind: 'stable'; readonly while: readonly ArgumentPath[]; readonly needsProvider?: boolean }
  | { readonly kind: 'changes'; readonly when?: string }
  /** With an `argument`, it is new whenever that is, and otherwise changes. */
  | { readonly kind: 'fresh'; readonly argument?: number };

export interface Shape {
  readonly claim?: Claim;
  readonly members: ReadonlyMap<string, Shape>;
  /** The claim also holds of every member, at any depth. */
  readonly isDeep?: boolean;
}

export type CallbackKind = 'effect' | 'memo' | 'once' | 'event';

export interface CallbackClause {
  readonly kind: CallbackKind;
  readonly callback: string | number;
  readonly deps?: string | number;
  /** The hook compares what its dependencies hold, so a new object with the same contents is no change. */
  readonly comparesContents?: boolean;
  /** Leaving the array out is the same as passing an empty one. */
  readonly isEmptyByDefault?: boolean;
}

export type Clause = { readonly kind: 'result'; readonly shape: Shape } | CallbackClause;

export const STABLE: Shape = { claim: { kind: 'stable', while: [] }, members: new Map() };

/** Repeated tags add up. Where two speak of the same value, the one that promises less wins. */
export function mergeShapes(shapes: readonly Shape[]): Shape | undefined {
  if (shapes.length < 2) return shapes[0];
  const byKey = new Map<string, Shape[]>();
  for (const [key, member] of shapes.flatMap(({ members }) => [...members])) {
    if (byKey.has(key)) byKey.get(key)!.push(member);
    else byKey.set(key, [member]);
  }
  const claims = shapes.flatMap((shape) => shape.claim ?? []);
  return {
    claim: claims.length > 0 ? claims.reduce(weakerClaim) : undefined,
    members: new Map([...byKey].map(([key, members]) => [key, mergeShapes(members)!])),
  };
}

function weakerClaim(a: Claim, b: Claim): Claim {
  if (a.kind !== 'stable') return a;
  if (b.kind !== 'stable') return b;
  return {
    kind: 'stable',
    while: [...a.while, ...b.while],
    needsProvider: a.needsProvider || b.needsProvider,
  };
}

export function shapeOf(clauses: readonly Clause[]): Shape | undefined {
  return mergeShapes(clauses.flatMap((clause) => (clause.kind === 'result' ? [clause.shape] : [])));
}
