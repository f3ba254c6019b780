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
  useSend([1]);
}
function useSend(list: number[]) { useEffect(() => void fetch(list.join()), [list]); }`;

describe('no-unstable-deps', () => {
  const kindsOf = (messages) => messages.map(({ line, messageId }) => `${line} ${messageId}`);

  it('reports by default loops, and data that makes an effect repeat its work', async () => {
    const messages = await lint({ 'app.tsx': source });
    expect(kindsOf(messages)).to.eql(['6 loop', '9 passed']);
    expect(messages[0].message).to.match(/^The effect at line 2 loops/);
  });

  it('reports only loops if asked to', async () => {
    const rules = { 'stable-hooks/no-unstable-deps': ['warn', { report: 'loops' }] };
    expect(kindsOf(await lint({ 'app.tsx': source }, { rules }))).to.eql(['6 loop']);
  });

  it('reports callbacks and memos too in the strict config', async () => {
    const messages = await lint({ 'app.tsx': source }, { configs: [stableHooks.configs.strict] });
    expect(messages.map(({ line, severity }) => [line, severity])).to.eql([
      [6, 2],
      [7, 2],
      [8, 2],
      [9, 2],
    ]);
  });
});
