import { parseAsString, useQueryState, useQueryStates } from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/react';
import type { Scenarios } from './support.ts';

let key = 'first';
let parsers = { first: parseAsString } as Record<string, typeof parseAsString>;

export const Wrapper = ({ children }) => <NuqsAdapter>{children}</NuqsAdapter>;

export const scenarios: Scenarios = {
  useQueryState: { use: () => useQueryState(key), act: () => (key = 'second') },
  useQueryStates: { use: () => useQueryStates(parsers), act: () => (parsers = { second: parseAsString }) },
};
