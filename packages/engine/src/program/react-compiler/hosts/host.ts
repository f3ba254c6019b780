/** A place in a config that turns React Compiler on or off, and may hold its options. */
export type Switch = {
  /** The keys that lead to it from the exported config, joined by dots. Elsewhere its effect is unknown. */
  readonly under: RegExp;
  /** It counts only in a file that has this text. */
  readonly inFileWith?: string;
  /** It sets options, or turns the compiler off, but cannot turn it on. */
  readonly onlyAdjusts?: boolean;
} & (
  | { readonly property: string }
  /** `'name'` or `['name', options]`, in a list of Babel's plugins. */
  | { readonly plugin: RegExp }
  | { readonly call: string }
);

/** A build tool that can run React Compiler. */
export interface Host {
  readonly files: readonly string[];
  /** The field of package.json that may hold the config instead. */
  readonly manifestField?: string;
  readonly switches: readonly Switch[];
  /** Whether it builds the application, so that its silence means that the compiler is off. */
  readonly isBuild: boolean;
  /** Whether it leaves Babel's config files unread by default. */
  readonly ignoresBabelConfig?: boolean;
  /** Whether one of its config files may replace another. */
  readonly filesOverride?: boolean;
}

export const scriptsNamed = (stem: string): string[] =>
  ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `${stem}.${extension}`);
