import { GROWTH } from '../../test/support/large.js';
import { makeProject } from '../../test/support/project.js';
import { measure, printTable } from './measure.js';
import { CLI } from './tools.js';

const SIZES = {
  files: 500,
  contexts: 200,
  'packages of a monorepo': 10,
  'hook calls in one component': 300,
  'depth of a chain of hooks': 300,
  'width of a diamond of hooks': 20,
};

export async function scale({ rounds }) {
  const rows = [];
  for (const [axis, size] of Object.entries(SIZES)) {
    const at = (count) => ({ cwd: makeProject(GROWTH[axis](count)), command: [...CLI, 'check'] });
    const { base, small, large } = await measure(
      { base: at(1), small: at(size), large: at(size * 10) },
      rounds,
    );
    const growth = (unit) => ((large[unit] - base[unit]) / (small[unit] - base[unit])).toFixed(1);
    rows.push([
      axis,
      `${size} to ${size * 10}`,
      `${small.seconds.toFixed(2)} to ${large.seconds.toFixed(2)}`,
      growth('seconds'),
      growth('megabytes'),
    ]);
  }
  printTable(['Ten times the', 'Size', 'Seconds', 'Time, less start-up', 'Memory, less start-up'], rows);
}
