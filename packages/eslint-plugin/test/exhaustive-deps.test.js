import { expect } from 'chai';
import { applyFix } from '../../../test/support/markers.js';
import { lint } from '../../../test/support/project.js';

const component = (body) => `import { useEffect, useMemo, useRef, useState } from 'react';
declare function log(...values: unknown[]): void;
export function App({ a, b, c }: { a: number; b: number; c: number }) {
  ${body}
}
`;
const withOptions = (options) => ({ rules: { 'stable-hooks/exhaustive-deps': ['warn', options] } });
const messagesFor = (body, config) => lint({ 'app.tsx': component(body) }, config);

async function suggestionFor(body, config) {
  const [{ suggestions }] = await messagesFor(body, config);
  return applyFix(component(body), suggestions[0].fix);
}

describe('exhaustive-deps', () => {
  describe('rewriting an array', () => {
    const cases = {
      'keeps a sorted array sorted': ['[a, b, c]', '[a, c]', '[a, b, c]'],
      'appends to an unsorted array': ['[a, b, c]', '[c, a]', '[c, a, b]'],
      'keeps inner padding': ['[a, b]', '[ a ]', '[ a, b ]'],
      'keeps a block comment by its element': ['[a, b]', '[a /* why */]', '[a /* why */, b]'],
      'keeps one element a line': ['[a, b]', '[\n    a, // why\n  ]', '[\n    a, // why\n    b,\n  ]'],
      'puts a comma before a line comment': [
        '[a, b]',
        '[\n    a // why\n  ]',
        '[\n    a, // why\n    b\n  ]',
      ],
      'keeps CRLF': ['[a, b]', '[\r\n    b,\r\n  ]', '[\r\n    a,\r\n    b,\r\n  ]'],
      'keeps the comment in an empty array': ['[a]', '[\n    // why\n  ]', '[\n    // why\n    a\n  ]'],
      'removes the first element': ['[b]', '[a, b]', '[b]'],
      'removes a whole line': ['[a, c]', '[\n    a,\n    b,\n    c,\n  ]', '[\n    a,\n    c,\n  ]'],
      'keeps the comment of a removed element': [
        '[a]',
        '[\n    a,\n    b, // why\n  ]',
        '[\n    a,\n    // why\n  ]',
      ],
      'keeps an assertion around the array': ['[a]', '[] as const', '[a] as const'],
    };
    for (const [name, [result, before, after]] of Object.entries(cases)) {
      it(name, async () => {
        expect(await suggestionFor(`useMemo(() => ${result}, ${before});`)).to.equal(
          component(`useMemo(() => ${result}, ${after});`),
        );
      });
    }

    it('is not an autofix', async () => {
      const [message] = await messagesFor('useEffect(() => log(a), []);');
      expect(message.fix).to.equal(undefined);
    });

    it('is not offered for a variable that is declared further down', async () => {
      const [message] = await messagesFor('useEffect(() => log(sum), []); const sum = a + b;');
      expect(message.message).to.include("Declare 'sum' above");
      expect(message.suggestions).to.equal(undefined);
    });
  });

  describe('advice', () => {
    const cases = {
      'a functional update': [
        'const [n, setN] = useState(0); useEffect(() => setN(n + 1), []);',
        'functional update',
      ],
      'a reducer': [
        'const [n, setN] = useState(0); const [m, setM] = useState(0); useEffect(() => { setN(m); setM(1); }, []);',
        'useReducer',
      ],
      'an inline reducer': [
        'const [, setN] = useState(0); useEffect(() => setN(a), []);',
        'reducer written inside',
      ],
      'outer scope': ['useEffect(() => {}, [log]);', 'outer scope'],
      'mutable refs': ['const ref = useRef(0); useEffect(() => {}, [ref.current]);', 'mutable'],
    };
    for (const [name, [body, words]] of Object.entries(cases)) {
      it(`speaks of ${name}`, async () => expect((await messagesFor(body))[0].message).to.include(words));
    }

    it('speaks of destructuring props', async () => {
      const source =
        "import { useEffect } from 'react'; export function App(props: any) { useEffect(() => { props.run(); }, []); }";
      expect((await lint({ 'app.tsx': source }))[0].message).to.include('destructure');
    });

    it('wraps a function that is also used elsewhere, and imports useCallback', async () => {
      const fixed = await suggestionFor('const run = () => log(a); useEffect(() => run(), [run]); log(run);');
      expect(fixed)
        .to.include('useState, useCallback }')
        .and.include('const run = useCallback(() => log(a), [a]);');
    });
  });

  describe('options', () => {
    const custom = 'useCustomEffect(() => log(a), [b]);';

    it('additionalHooks', async () => {
      expect(await messagesFor(custom)).to.eql([]);
      expect(await suggestionFor(custom, withOptions({ additionalHooks: '^useCustom' }))).to.include(
        '[a, b]',
      );
    });

    it('additionalHooks, in a file where nothing is spelt like a hook', async () => {
      const text = `declare function derive(compute: () => number, deps: unknown[]): number;
export const Total = ({ price }: { price: number }) => derive(() => price * 2, []);`;
      const messages = await lint({ 'app.tsx': text }, withOptions({ additionalHooks: '^derive$' }));
      expect(messages.map(({ messageId }) => messageId)).to.eql(['missing']);
    });

    it("React's additionalEffectHooks setting", async () => {
      expect(
        await messagesFor(custom, {
          settings: { 'react-hooks': { additionalEffectHooks: 'useCustomEffect' } },
        }),
      ).to.have.length(1);
    });

    it('enableDangerousAutofixThisMayCauseInfiniteLoops', async () => {
      const [{ fix }] = await messagesFor(
        'useEffect(() => log(a), []);',
        withOptions({ enableDangerousAutofixThisMayCauseInfiniteLoops: true }),
      );
      expect(fix.text).to.equal('[a]');
    });

    it('requireExplicitEffectDeps', async () => {
      const messages = await messagesFor(
        'useEffect(() => {});\nuseEffect(() => {}, undefined);',
        withOptions({ requireExplicitEffectDeps: true }),
      );
      expect(messages.map(({ line }) => line)).to.eql([4]);
    });

    it('experimental_autoDependenciesHooks', async () => {
      const body = 'const [, set] = useState(0); useEffect(() => set(a)); useEffect(() => log(a), null);';
      expect(
        await messagesFor(body, withOptions({ experimental_autoDependenciesHooks: ['useEffect'] })),
      ).to.eql([]);
    });

    it('reportStableDeps', async () => {
      const body = 'const [, set] = useState(0); useEffect(() => set(a), [a, set]);';
      expect(await messagesFor(body)).to.eql([]);
      expect(await suggestionFor(body, withOptions({ reportStableDeps: true }))).to.include('set(a), [a]);');
    });

    for (const [options, key] of [
      [{ reportStableDep: true }, "'reportStableDep'"],
      [{ requireExplicitEffectDeps: 'yes' }, "'requireExplicitEffectDeps'"],
      [{ additionalHooks: '(' }, "'additionalHooks'"],
    ]) {
      it(`names ${key} when it is invalid`, async () => {
        const error = await messagesFor('', withOptions(options)).catch((thrown) => thrown);
        expect(error.message).to.include(key);
      });
    }
  });
});
