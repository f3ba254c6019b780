export interface Library {
  /** The packages whose `.d.ts` files declare the hooks. */
  readonly packages: readonly string[];
  /** A semver range. Outside it, nothing is claimed. */
  readonly versions: string;
  /**
   * Contracts in the catalogue's grammar (see contracts/grammar.ts), by the name of a declaration: the hook's
   * own, or that of the type whose call signature a generated hook resolves to.
   */
  readonly hooks: Readonly<Record<string, string | readonly string[]>>;
}
