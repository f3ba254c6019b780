// Asks the command line, as a user would, what it makes of each program's probed value.
import path from 'node:path';
import { check } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { LISTED_PROBE, OMITTED_PROBE } from './program.js';

const CALLED_FRESH = /Listing 'v' (would|can) run the effect after every render/;

// No bodies: to the engine, these are code out of sight.
const GLOBALS = `interface Props {
  n: number;
  flag: boolean;
  data: { n: number };
  maybe?: { n: number };
  overrides: { url?: number };
  children?: any;
}
declare function sink(value: unknown): void;
declare function record(value: unknown): void;
declare function next(): number;
declare function risk(input: unknown): void;
declare function scramble(target: unknown, key: string | number): void;
declare function onFire(listener: () => void): () => void;
`;

export const entryOf = (program, index) => `p${index}/${program.entry}`;

export function projectOf(programs) {
  const files = programs.flatMap((program, index) =>
    Object.entries(program.files).map(([name, text]) => [`p${index}/${name}`, text]),
  );
  return makeProject({
    'stable-hooks.config.json': { rules: { 'exhaustive-deps': ['warn', { reportStableDeps: true }] } },
    'globals.d.ts': GLOBALS,
    ...Object.fromEntries(files),
  });
}

/** For each program: `stable`, `fresh` or `unproved`. */
export function askEngine(folder, programs) {
  const reports = new Map(check(folder).map(({ filePath, messages }) => [filePath, messages]));
  const fatal = [...reports.values()].flat().find((each) => each.fatal || !each.ruleId);
  if (fatal) throw new Error(fatal.message);
  return programs.map((program, index) => {
    const lines = program.files[program.entry].split('\n');
    const messages = reports.get(path.join(folder, entryOf(program, index))) ?? [];
    const on = (probe) => messages.filter(({ line }) => lines[line - 1].includes(probe));
    if (on(LISTED_PROBE).some(({ messageId }) => messageId === 'stable')) return 'stable';
    return on(OMITTED_PROBE).some(({ message }) => CALLED_FRESH.test(message)) ? 'fresh' : 'unproved';
  });
}
