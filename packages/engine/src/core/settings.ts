// The shape of the settings, which every floor reads. `settings/` finds and validates them.
import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';

export type StaticHooks = Record<string, boolean | boolean[] | Record<string, boolean>>;

export type HookSetting = Exclude<TypeOrValueSpecifier, string> & {
  readonly contract: string | readonly string[];
};

export interface Settings {
  readonly hooks: readonly HookSetting[];
  readonly infer: boolean;
  readonly providers: 'fixed' | 'may-change';
  readonly reactCompiler: 'auto' | boolean;
  readonly preset: 'recommended' | 'strict';
  readonly rules: Readonly<Record<string, unknown>>;
  readonly ignores: readonly string[];
  /** The folder that paths in the settings start from. */
  readonly directory: string;
  /** The folder at which paths in messages start. Without one, it is the project's. */
  readonly pathsFrom?: string;
  /** The option of `exhaustive-deps`, which holds for that rule alone. */
  readonly staticHooks?: StaticHooks;
}
