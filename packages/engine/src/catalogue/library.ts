export interface Library {
  /** The packages whose `.d.ts` files declare the hooks. */
  readonly packages: readonly string[];
  /** A semver range. Outside it, nothing is claimed. */
  readonly versions: string;
  /**
   * Contracts in the catalogue's grammar (see contracts/grammar.ts), by the name of a declaration: the hook's
   * own, `Owner.member` for a member, or that of the type whose signature a generated hook resolves to.
   */
  readonly hooks: Readonly<Record<string, string | readonly string[]>>;
  /** The components on which the claims marked `provider` hang. They hold for every range of the library. */
  readonly providers?: readonly Provider[];
  /** Members, as `Owner.member`, that rendering must not read. Their object is the dependency. */
  readonly unlistedMembers?: readonly string[];
  /** Types that the library changes in place and then renders for, each known by one `Owner.member`. */
  readonly changedInPlace?: readonly string[];
  /** What each export does in a library that notices which members a function reads. */
  readonly tracking?: Readonly<Record<string, readonly TrackingRole[]>>;
}

export type TrackingRole =
  /** Runs its first argument again whenever an observable member that it read changes. */
  | 'reruns'
  /** The same, for whoever keeps its result and reads that. */
  | 'derives'
  /** Makes a component render whenever an observable member that it read changes. */
  | 'rerenders'
  /** Makes each member of its first argument, or of what that returns, observable, unless the second says otherwise. */
  | 'observesAll'
  /** Makes those members of its first argument observable that the second annotates. */
  | 'observesNamed'
  /** As a decorator or annotation, makes a member observable, and the plain data in it too. */
  | 'marksDeep'
  /** The same, for the member alone. */
  | 'marks';

export interface Provider {
  /** The name of the component's declaration. */
  readonly name: string;
  /** Where it is declared, if not in the library itself. */
  readonly packages?: readonly string[];
  /**
   * The props that must keep their identity, each perhaps with members, as in `value.cache`. With `...atoms`, it
   * is the elements of that array that must.
   */
  readonly props: readonly string[];
  /** Props with which the provider renews its value after mounting, whatever they are given. */
  readonly renewingProps?: readonly string[];
}

/** The shape that makes one claim of each member in a list of names separated by spaces. */
export function each(names: string, claim: string): string {
  return `{ ${names
    .split(' ')
    .map((name) => `${name}: ${claim}`)
    .join(', ')} }`;
}
