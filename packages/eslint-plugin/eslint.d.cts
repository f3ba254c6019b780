import type { ESLint, Linter, Rule } from 'eslint';

declare const plugin: ESLint.Plugin & {
  meta: { name: string; version: string };
  rules: Record<
    'valid-contracts' | 'effect-events' | 'exhaustive-deps' | 'no-unstable-deps',
    Rule.RuleModule
  >;
  processors: Record<'rules-of-hooks' | 'switch', Linter.Processor>;
  configs: Record<'recommended' | 'strict' | 'switch', Linter.Config>;
  /** Switches a whole config. Our rules take the level and options that React's rule has for each file. */
  switchOver(configs: PromiseLike<object>): Promise<Linter.Config[]>;
  switchOver(configs: object): Linter.Config[];
};

export = plugin;
