import { transformSync } from '@babel/core';
import reactCompiler from 'babel-plugin-react-compiler';
import { expect } from 'chai';
import { check } from '../../../test/support/cli.js';
import { applyFix } from '../../../test/support/markers.js';
import { makeProject } from '../../../test/support/project.js';

const HOOKS = `import { useRef, useState } from 'react';
export function useSetter() { return useState(0)[1]; }
export function useApi() { return { run: useSetter() }; }
export function useBox() { return useRef(0); }`;

const component = (
  body,
) => `import { useCallback, useEffect, useId, useMemo, useOptimistic, useRef, useState } from 'react';
import { useApi, useBox, useSetter } from './hooks';
declare function log(...values: unknown[]): () => void;
export function App(props: { onDone: () => void; on: boolean; user?: { id: string; name: string }; list: number[] }) {
  ${body}
  return <a onClick={run} />;
}`;

function compiles(source) {
  const events = [];
  const plugin = [reactCompiler, { logger: { logEvent: (_, { kind }) => events.push(kind) } }];
  transformSync(source, {
    filename: 'app.tsx',
    configFile: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [plugin],
  });
  return events.length > 0 && events.every((kind) => kind === 'CompileSuccess');
}

/** The messages for each source, from one run. */
function messagesFor(sources, manifest = { babel: { plugins: ['react-compiler'] } }) {
  const files = Object.fromEntries(sources.map((source, index) => [`app${index}.tsx`, source]));
  const results = check(makeProject({ ...files, 'hooks.ts': HOOKS, 'package.json': manifest }));
  return sources.map(
    (_, index) => results.find(({ filePath }) => filePath.endsWith(`app${index}.tsx`)).messages,
  );
}

describe('with React Compiler', () => {
  const memo = (declaration, read) =>
    component(`${declaration} const run = useCallback(() => { log(${read}); }, []);`);

  it('what is accepted compiles', () => {
    const sources = [
      memo('const [n, set] = useState(0); const ref = useRef(0);', 'set, ref.current'),
      memo('const [n, set] = useState(0); const inner = useCallback(() => set(1), [set]);', 'inner'),
      memo('const [n, set] = useState(0); const local = () => set(1);', 'local()'),
      component('const run = useSetter() as any; useEffect(() => { run(); }, []);'),
      component(
        'const run = () => log(props.on); const big = props.list.filter(Boolean); useEffect(() => { log(run, big); }, [run, big]);',
      ),
    ];
    expect(messagesFor(sources).flat()).to.eql([]);
    expect(sources.filter((source) => !compiles(source))).to.eql([]);
  });

  it('what it would skip is reported, and the suggestion compiles', () => {
    const sources = [
      memo('const set = useSetter();', 'set'),
      memo('const [, set] = useState(0);', 'set'),
      memo('const api = useApi();', 'api.run(1)'),
      memo('const boxRef = useBox();', 'boxRef.current'),
      memo(
        'const id = useId(); const [, guess] = useOptimistic(0); const [first] = useState(0);',
        'id, guess, first',
      ),
      memo('', 'props.onDone()'),
      memo('', 'props.user?.id'),
      memo('', 'props.user?.id && props.user.name'),
    ];
    const all = messagesFor(sources);
    expect(sources.filter(compiles)).to.eql([]);
    expect(all[0][0].message).to.include("React Compiler cannot tell that 'set'");
    const fixed = sources.map((source, index) => applyFix(source, all[index][0].suggestions[0].fix));
    expect(fixed.filter((source) => !compiles(source))).to.eql([]);
    expect(messagesFor(fixed).flat()).to.eql([]);
  });

  it('a spread or a wrapped callback in a memo stays reported, and only then', () => {
    const sources = [
      component('const { list } = props; const run = useCallback(() => log(...list), [...list]);'),
      component('const run = useCallback(log(() => props.on), [props.on]);'),
    ];
    expect(sources.filter(compiles)).to.eql([]);
    expect(messagesFor(sources).map(([{ messageId }]) => messageId))
      .to.include('callbackNotInline')
      .and.have.length(2);
    expect(messagesFor(sources, { name: 'app' }).flat()).to.eql([]);
  });

  it('inline values are fresh again in a function that opts out', () => {
    const [messages] = messagesFor([
      component(
        "'use no memo'; const run = log(); const big = props.list.filter(Boolean); useEffect(() => { log(big); }, [big]);",
      ),
    ]);
    expect(messages.map(({ ruleId }) => ruleId)).to.eql(['stable-hooks/no-unstable-deps']);
  });
});
