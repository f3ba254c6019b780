import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

function readProc(file) {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    // The process has gone.
    return '';
  }
}

function treeOf(pid) {
  const threads = fs.existsSync(`/proc/${pid}/task`) ? fs.readdirSync(`/proc/${pid}/task`) : [];
  const children = threads.flatMap((thread) =>
    readProc(`/proc/${pid}/task/${thread}/children`).split(' ').filter(Boolean),
  );
  return [pid, ...children.flatMap(treeOf)];
}

/** Megabytes for each process in a tree: `VmRSS` is now, `VmHWM` is the peak. Linux only. */
export function memoryOf(pid, field) {
  const kilobytes = (each) =>
    Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readProc(`/proc/${each}/status`))?.[1] ?? 0);
  return treeOf(pid).map((each) => [each, kilobytes(each) / 1024]);
}

export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

async function runOnce({ cwd, command: [file, ...args] }, watchesMemory) {
  const start = performance.now();
  const child = spawn(file, args, { cwd, stdio: 'ignore' });
  const exited = once(child, 'exit');
  const peaks = new Map();
  while (watchesMemory && child.exitCode === null && child.signalCode === null) {
    try {
      for (const [pid, peak] of memoryOf(child.pid, 'VmHWM'))
        peaks.set(String(pid), Math.max(peak, peaks.get(String(pid)) ?? 0));
    } catch {
      // A process ended between two reads.
    }
    await sleep(5);
  }
  const [code] = await exited;
  if (code !== 0 && code !== 1) throw new Error(`${file} ${args.join(' ')} exited with ${code}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: sum([...peaks.values()]) };
}

/** One round warms the disk cache and watches memory; the timed rounds then take the commands in turn, to and fro. */
export async function measure(commands, rounds) {
  const results = {};
  for (const [name, command] of Object.entries(commands))
    results[name] = { megabytes: (await runOnce(command, true)).megabytes, times: [] };
  for (let round = 0; round < rounds; round++) {
    const turns = round % 2 === 0 ? Object.entries(commands) : Object.entries(commands).reverse();
    for (const [name, command] of turns) results[name].times.push((await runOnce(command, false)).seconds);
  }
  return Object.fromEntries(
    Object.entries(results).map(([name, { megabytes, times }]) => [
      name,
      { seconds: median(times), times, megabytes },
    ]),
  );
}

export function printTable(header, rows) {
  console.log(
    [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    '\n',
  );
}
