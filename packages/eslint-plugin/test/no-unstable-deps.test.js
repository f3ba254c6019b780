import { expect } from 'chai';
import stableHooks from 'stable-hooks/eslint';
import { lint } from '../../../test/support/project.js';

const source = `import { useEffect, useMemo, useState } from 'react';
function useLoad(config: object) { const [, set] = useState({}); useEffect(() => set(config), [config]); }
function useListen(listener: () => void) { useEffect(listener, [listener]); }
function useSum(list: number[]) { return useMemo(() => list.length + list[0], [list]); }
export function App() {
  useLoad({});
  useListen(() => {});
  useSum([1]);
}`;

describe('no-unstable-deps', () => {
  it('reports by default only data that reaches an effect, and says that it may loop', async () => {
    const messages = await lint({ 'app.tsx': source });
    expect(messages.map(({ line }) => line)).to.eql([6]);
    expect(messages[0].message).to.include('useEffect (line 2)').and.include('may loop');
  });

  it('reports callbacks and memos too in the strict config', async () => {
    const messages = await lint({ 'app.tsx': source }, { configs: [stableHooks.configs.strict] });
    expect(messages.map(({ line, severity }) => [line, severity])).to.eql([
      [6, 2],
      [7, 2],
      [8, 2],
    ]);
  });
});
