import { relativePath } from '@stable-hooks/compiler';
import type { Change } from '../changes.ts';

/** What `init` does about one linter, or about the lint script. */
export interface Plan {
  readonly changes: Change[];
  /** Edits that are left to the user. */
  readonly byHand: { readonly file: string; readonly why: string; readonly lines: readonly string[] }[];
  readonly notes: string[];
}

export const emptyPlan = (): Plan => ({ changes: [], byHand: [], notes: [] });

export const PLUGIN = 'stable-hooks/eslint';

export const nameOf = (file: string): string => relativePath(process.cwd(), file);
