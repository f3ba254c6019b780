// The catalogue as a table: one row for each hook of each version range.
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../../test/support/markers.js';

export const PACKAGE = path.join(ROOT, 'packages/library-tests');
export const SCENARIOS = path.join(PACKAGE, 'scenarios');

const [{ text }] = buildSync({
  stdin: {
    contents: `
      export { libraries } from './catalogue/libraries/index.ts';
      export { shapeOf } from './contracts/contract.ts';
      export { parseClauses } from './contracts/grammar.ts';`,
    resolveDir: path.join(ROOT, 'packages/engine/src'),
  },
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const engine = await import(`data:text/javascript,${encodeURIComponent(text)}`);

export const { libraries } = engine;

const spelt = ({ isSpread, parameter, keys }) => (isSpread ? '...' : '') + [parameter, ...keys].join('.');

function claimsIn(shape, keys = []) {
  if (!shape) return [];
  const own = shape.claim && {
    ...shape.claim,
    keys,
    while: (shape.claim.while ?? []).map(spelt),
    named: [...shape.members.keys()],
  };
  // A deep claim is made of a proxy, which has members of any name.
  if (shape.isDeep) return [own, { ...own, keys: [...keys, 'some', 'member'] }];
  return [own ?? [], ...[...shape.members].map(([key, member]) => claimsIn(member, [...keys, key]))].flat();
}

export const entries = libraries.flatMap(({ packages, versions, hooks }) =>
  Object.entries(hooks).map(([hook, contract]) => {
    const clauses = engine.parseClauses(contract, 'catalogue');
    return {
      library: packages[0].replace('@', '').replace('/', '-'),
      packageName: packages[0],
      versions,
      hook,
      claims: claimsIn(engine.shapeOf(clauses)),
      callback: clauses.find(({ kind }) => kind !== 'result'),
    };
  }),
);

export const names = [...new Set(entries.map(({ library }) => library))];
