// The time from an edit to its diagnostic, and the server's memory over many edits.
import fs from 'node:fs';
import path from 'node:path';
import { startEditor } from '../../test/support/lsp.js';
import { eslintIn } from '../../test/support/project.js';
import { median, memoryOf, printTable, sum } from './measure.js';

const TIMED_EDITS = 30;

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Of the components with an effect and no suppression, the one of median length. */
function typicalFileOf({ cwd, files }) {
  const candidates = files
    .filter((file) => file.endsWith('.tsx'))
    .map((file) => ({ file, original: fs.readFileSync(path.join(cwd, file), 'utf8') }))
    .filter(({ original }) => original.includes(' useEffect(') && !original.includes('lint-disable'))
    .sort((a, b) => a.original.length - b.original.length);
  if (candidates.length === 0) throw new Error(`No .tsx file in ${cwd} calls useEffect.`);
  return candidates[Math.floor(candidates.length / 2)];
}

export async function editor({ checkouts, edits }) {
  for (const checkout of checkouts) await editIn(checkout, edits);
}

async function editIn(checkout, edits) {
  const { name, cwd } = checkout;
  const { file, original } = typicalFileOf(checkout);
  // Every other version has a missing dependency.
  const version = (n) =>
    `${original}\nfunction useEdit${n}(a: number) { useEffect(() => void a, [${n % 2 ? '' : 'a'}]) }\n`;

  let server;
  const first = await timed(async () => {
    server = await startEditor(cwd);
    server.open(file);
    await server.diagnostics(file);
  });
  const { length: before } = await server.diagnostics(file);
  const edit = async (n) => {
    server.edit(file, version(n));
    await server.diagnostics(file, before + (n % 2));
  };

  const eslint = eslintIn(cwd);
  const relint = (n) => eslint.lintText(version(n), { filePath: file });
  await relint(0);
  const [ours, theirs] = [[], []];
  for (let n = 1; n <= Math.min(TIMED_EDITS, edits); n++) {
    ours.push(await timed(() => edit(n)));
    theirs.push(await timed(() => relint(n)));
  }

  const memory = [];
  for (let n = TIMED_EDITS + 1; n <= edits; n++) {
    await edit(n);
    if (n % 200 === 0)
      memory.push([
        `after ${n} edits`,
        sum(memoryOf(server.pid, 'VmRSS').map(([, megabytes]) => megabytes)).toFixed(0),
      ]);
  }
  await server.stop();

  const [latency, warm] = [median(ours), median(theirs)];
  printTable(
    [`Language server on ${name}, ${file}`, 'ms', 'Edit, as a ratio to it', 'Goal'],
    [
      ['edit to diagnostic', latency.toFixed(0), '', ''],
      ['first answer', first.toFixed(0), (latency / first).toFixed(2), '0.2'],
      ['warm typed ESLint', warm.toFixed(0), (latency / warm).toFixed(2), '0.5'],
    ],
  );
  if (memory.length > 0) printTable(['Server and compiler', 'MB'], memory);
}
