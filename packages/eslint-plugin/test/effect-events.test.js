import { expect } from 'chai';
import reactHooks from 'eslint-plugin-react-hooks';
import stableHooks from 'stable-hooks/eslint';
import { applyFix } from '../../../test/support/markers.js';
import { lint } from '../../../test/support/project.js';

describe("beside React's rules-of-hooks", () => {
  const source = `import { useEffect, useEffectEvent, useState } from 'react';
/** @react-hook event(run) */ declare function useResize(run: () => void): void;
function useListing(run: () => void) { useEffect(run, [run]); }
export function App({ on }: { on: boolean }) {
  const notify = useEffectEvent(() => {});
  useResize(notify);
  useListing(notify);
  if (on) useState();
  return <a onClick={notify} />;
}`;
  const reportsWith = async (extra) => {
    const reacts = {
      plugins: { 'react-hooks': reactHooks },
      rules: { 'react-hooks/rules-of-hooks': 'error' },
      ...extra,
    };
    const messages = await lint(
      { 'app.tsx': source },
      { configs: [stableHooks.configs.recommended, reacts] },
    );
    return messages.map(({ line, ruleId }) => `${line} ${ruleId.split('/')[1]}`);
  };

  it('React alone rejects a safe hand-over', async () =>
    expect(await reportsWith({})).to.include('6 rules-of-hooks'));

  it('the processor leaves hand-overs to us, and keeps its other checks', async () => {
    expect(await reportsWith({ processor: 'stable-hooks/rules-of-hooks' })).to.eql([
      '7 effect-events',
      '8 rules-of-hooks',
      '9 rules-of-hooks',
    ]);
  });
});

describe('the useEffectEvent suggestion', () => {
  const component = (body) => `import { useEffect } from 'react';
declare function log(...values: unknown[]): void;
export function App({ url, cart, onVisit, user }: { url: string; cart: { size: number }; onVisit(url: string): void; user?: { id: string } }) {
  ${body}
}`;
  const suggestionsFor = async (body, files) =>
    (await lint({ 'app.tsx': component(body), ...files }))[0].suggestions ?? [];

  it('comes second, and leaves nothing to report', async () => {
    const body = 'useEffect(() => { onVisit(url); log({ url, size: cart.size }); }, [url]);';
    const [, second] = await suggestionsFor(body);
    const fixed = applyFix(component(body), second.fix);
    expect(fixed).to.include('{ useEffect, useEffectEvent }').and.include(`
  const onVisitEvent = useEffectEvent(onVisit);
  const getSize = useEffectEvent(() => cart.size);
  useEffect(() => { onVisitEvent(url); log({ url, size: getSize() }); }, [url]);`);
    expect(await lint({ 'app.tsx': fixed })).to.eql([]);
  });

  const unsafe = {
    'a cleanup reads the value': ['useEffect(() => () => log(url), []);'],
    'one read narrows another': ['useEffect(() => { if (user) log(user.id, user); }, []);'],
    'a test narrows a member': [
      'const box = user as { id?: string }; useEffect(() => { if (box.id) log(box.id.length, box); }, []);',
    ],
    'a saved condition narrows another value': [
      'const known = user !== undefined && user !== null; useEffect(() => { if (known) log(user.id); }, [user]);',
    ],
    'a saved condition narrows the value': [
      'const known = user !== undefined && user !== null; useEffect(() => { if (known) log(user); }, [known]);',
    ],
    'a value narrows what is destructured with it': [
      'const { ok, data } = user as unknown as { ok: true; data: string } | { ok: false; data: null }; useEffect(() => { if (ok) log(data); }, [data]);',
    ],
    'React is too old': [
      'useEffect(() => log(url), []);',
      { 'node_modules/react/package.json': { name: 'react', version: '18.3.1' } },
    ],
  };
  for (const [name, [body, files]] of Object.entries(unsafe)) {
    it(`is not offered when ${name}`, async () =>
      expect(await suggestionsFor(body, files)).to.have.length(1));
  }

  it('is the only one when listing the value would loop', async () => {
    const suggestions = await suggestionsFor('const visit = { url }; useEffect(() => log(visit), []);');
    expect(suggestions.map(({ desc }) => desc).join()).to.match(/^Read 'visit' through useEffectEvent[^[]*$/);
  });
});
