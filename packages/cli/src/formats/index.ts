import type { Result } from '../results.ts';
import { github } from './github.ts';
import { json } from './json.ts';
import { pretty } from './pretty.ts';
import { sarif } from './sarif.ts';

export const FORMATS = { pretty, json, sarif, github } satisfies Record<
  string,
  (results: readonly Result[]) => string
>;
