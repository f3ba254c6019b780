// Usage: npm run bench -- [--rounds 3] [--edits 1000] [--only part] <checkout> [source folder…] …
import os from 'node:os';
import { parseArgs } from 'node:util';
import { checkoutsIn, stop } from '../checkouts.js';
import { editor } from './editor.js';
import { peers } from './peers.js';
import { scale } from './scale.js';

const PARTS = { peers, editor, scale };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    edits: { type: 'string', default: '1000' },
    only: { type: 'string', multiple: true, default: Object.keys(PARTS) },
  },
});
for (const name of values.only)
  if (!Object.hasOwn(PARTS, name)) stop(`No part '${name}'. There are: ${Object.keys(PARTS).join(', ')}.`);
for (const name of ['rounds', 'edits'])
  if (!/^[1-9]\d*$/.test(values[name])) stop(`--${name} takes a whole number above 0.`);
const checkouts = checkoutsIn(positionals, { isOptional: values.only.every((name) => name === 'scale') });

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.versions.node}, median of ${values.rounds}\n`,
);
for (const name of values.only)
  await PARTS[name]({ checkouts, rounds: Number(values.rounds), edits: Number(values.edits) });
