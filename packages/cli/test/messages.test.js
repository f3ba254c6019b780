import path from 'node:path';
import { expect } from 'chai';
import { run } from '../../../test/support/cli.js';
import { makeProject } from '../../../test/support/project.js';
import { FAULTY } from '../../../test/support/samples.js';

const PROJECT = {
  'node_modules/shop/package.json': { name: 'shop', version: '1.0.0', types: 'index.d.ts' },
  'node_modules/shop/index.d.ts': `/** @react-hook true */
export declare function useCart(): { add(): void; total: number };
export declare function useUser(): { name: string };
`,
  'hooks.ts': `import { useMemo, useState } from 'react';
function useCount() { const [count, setCount] = useState(0); return { count, setCount }; }
function useBox() { const { count } = useCount(); return useMemo(() => ({ count }), [count]); }
export function useBoxes() { const box = useBox(); return useMemo(() => [box], [box]); }
`,
  'app.tsx': `import { useEffect } from 'react';
import { useCart, useUser } from 'shop';
import { useBoxes } from './hooks';
export function App({ a, b, tags = [], ids = [a] }: { a: number; b: number; tags?: string[]; ids?: number[] }) {
  const user = useUser(), { total } = useCart(), boxes = useBoxes(), log = () => String(a);
  useEffect(() => { String(user); }, []);
  useEffect(() => { String(total); }, []);
  useEffect(() => { String(boxes); }, []);
  useEffect(() => { String(a + b); }, []);
  useEffect(() => { log(); }, []);
  useEffect(() => { String(tags); }, []);
  useEffect(() => { String(ids); }, []);
  return null;
}
`,
};

describe('messages', () => {
  let folder, reports;
  const on = (line) => reports.find((each) => each.line === line);
  before(() => {
    folder = makeProject(PROJECT);
    reports = JSON.parse(run(folder, ['check', 'app.tsx', '--format', 'json']).stdout)[0].messages;
  });

  it('name a package, and none of its files', () => {
    expect(on(6).message).to.include('comes from useUser, whose result is not known to be stable (shop).');
    expect(on(6).related.map(({ filePath }) => filePath)).to.eql([path.join(folder, 'app.tsx')]);
    expect(JSON.stringify(reports)).not.to.include('index.d.ts');
    expect(run(folder, ['explain', 'app.tsx:6']).stdout)
      .to.include('(shop)')
      .and.not.include('index.d.ts');
  });

  it('do not doubt a hook that is declared stable', () => {
    expect(on(7).message).to.include(
      "'total' comes from useCart, which does not promise that this part stays the same",
    );
  });

  it('give the cause with one place, and leave the chain to related places', () => {
    expect(on(8).message).to.include("'boxes' depends on 'count', which is state (hooks.ts:2).");
    expect(
      on(8)
        .related.map(({ message }) => message)
        .join(),
    ).to.include('comes from useBoxes');
  });

  it('speak of several names in the plural', () => {
    expect(on(9).message).to.include("'a' and 'b'. Each is a prop. List them,");
  });

  it('give advice that fits how the value is made', () => {
    expect(on(10).message).to.include('wrap it in useCallback').and.not.include('loop');
    expect(on(11).message).to.include('make the default a module constant');
    expect(on(12).message).to.include('make the default with useMemo');
  });
});

describe('related places', () => {
  it('are printed under the code frame, also from the cache', () => {
    const folder = makeProject(FAULTY);
    const { stdout } = run(folder, ['check', '--cache']);
    expect(stdout).to.match(/\^\^\n {4}hook\.ts:2:17 'thing' comes from useThing\n/);
    expect(run(folder, ['check', '--cache']).stdout).to.equal(stdout);
  });

  it('are related locations in sarif', () => {
    const [result] = JSON.parse(run(makeProject(FAULTY), ['check', '--format', 'sarif']).stdout).runs[0]
      .results;
    const { artifactLocation, region } = result.relatedLocations[0].physicalLocation;
    expect([artifactLocation.uri, region.startLine, region.startColumn]).to.eql(['hook.ts', 2, 17]);
  });
});
