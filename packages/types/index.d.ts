declare const stableAcrossRenders: unique symbol;

/**
 * A value that keeps its identity on every render of one mounted component.
 * Any `T` is accepted without a cast; the `valid-contracts` rule checks the claim.
 */
export type Stable<T> = T | (T & { readonly [stableAcrossRenders]?: true });

export {};
