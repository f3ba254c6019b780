// Usage: npm run bench -- [--rounds 3] [part…]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { editor } from './editor.js';
import { peers } from './peers.js';
import { scale } from './scale.js';

const PARTS = { peers, editor, scale };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.versions.node}, median of ${values.rounds}\n`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  if (!PARTS[name]) throw new Error(`No part '${name}'. There are: ${Object.keys(PARTS).join(', ')}.`);
  await PARTS[name](Number(values.rounds));
}
