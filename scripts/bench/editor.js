// The time from an edit to its diagnostic, and the server's memory over many edits.
import fs from 'node:fs';
import path from 'node:path';
import { startEditor } from '../../test/support/lsp.js';
import { eslintIn } from '../../test/support/project.js';
import { fetchCorpus } from '../corpus.js';
import { median, memoryOf, printTable, sum } from './measure.js';

const FILE = 'src/lib/ui/components/PageMenu/DefaultPageMenu.tsx';
const EDITS = 1000;
const TIMED_EDITS = 30;

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function editor() {
  const cwd = fetchCorpus('tldraw');
  const original = fs.readFileSync(path.join(cwd, FILE), 'utf8');
  // Every other version has a missing dependency.
  const version = (n) =>
    `${original}\nfunction useEdit${n}(a: number) { useEffect(() => void a, [${n % 2 ? '' : 'a'}]) }\n`;

  let server;
  const first = await timed(async () => {
    server = await startEditor(cwd);
    server.open(FILE);
    await server.diagnostics(FILE);
  });
  const { length: before } = await server.diagnostics(FILE);
  const edit = async (n) => {
    server.edit(FILE, version(n));
    await server.diagnostics(FILE, before + (n % 2));
  };

  const eslint = eslintIn(cwd);
  const relint = (n) => eslint.lintText(version(n), { filePath: FILE });
  await relint(0);
  const [ours, theirs] = [[], []];
  for (let n = 1; n <= TIMED_EDITS; n++) {
    ours.push(await timed(() => edit(n)));
    theirs.push(await timed(() => relint(n)));
  }

  const memory = [];
  for (let n = TIMED_EDITS + 1; n <= EDITS; n++) {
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
    ['Language server on tldraw', 'ms', 'Edit, as a ratio to it', 'Goal'],
    [
      ['edit to diagnostic', latency.toFixed(0), '', ''],
      ['first answer', first.toFixed(0), (latency / first).toFixed(2), '0.2'],
      ['warm typed ESLint', warm.toFixed(0), (latency / warm).toFixed(2), '0.5'],
    ],
  );
  printTable(['Server and compiler', 'MB'], memory);
}
