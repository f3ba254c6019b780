// Where a new file would join a project: the places that its tsconfig names, which may be empty or absent.
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { normalizePath } from '../paths.ts';
import { readText } from '../text-file.ts';

export interface Included {
  /** A file, or the folder in which a pattern starts. */
  readonly path: string;
  /** The pattern goes on to name a hidden folder, which a wildcard alone would skip. */
  readonly entersHidden: boolean;
}

function patternsIn(config: string): string[] {
  const { include, files } = (parse(readText(config) ?? '') ?? {}) as Record<string, unknown>;
  return [include, files].flat().filter((each) => typeof each === 'string');
}

/** `extended` are the configs that it extends. Patterns that it overrides count too, which does no harm. */
export function includedBy(config: string, extended: readonly string[]): Included[] {
  return [config, ...extended].flatMap((file) =>
    patternsIn(file).map((pattern) => {
      const segments = pattern.replace('${configDir}', () => path.dirname(config)).split(/[\\/]/);
      const firstWild = segments.findIndex((segment) => /[*?]/.test(segment));
      const rest = firstWild < 0 ? [] : segments.splice(firstWild);
      return {
        path: normalizePath(path.resolve(path.dirname(file), segments.join('/'))),
        entersHidden: rest.some((segment) => segment.startsWith('.')),
      };
    }),
  );
}
