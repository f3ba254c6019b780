// Each suggestion is applied, and the result must type-check and get no report.
import { expect } from 'chai';
import path from 'node:path';
import ts from 'typescript';
import { check, COMPILERS } from '../../../test/support/cli.js';
import { applyFix } from '../../../test/support/markers.js';
import { COMPILER_OPTIONS, makeProject } from '../../../test/support/project.js';

const HEAD = `import { useEffect, useRef, useState } from 'react';
import { useMutation } from '@tanstack/react-query';
import { Child, send, useLoad, useSorted, type Props, type Query } from './parts';
`;
const PARTS = `import { useEffect } from 'react';
export interface Query { mode: 'a' | 'b'; id?: string }
export interface Props { id: string; ids?: string[]; all: string[]; query?: Query }
export declare function send(...values: unknown[]): void;
export function useLoad(query: Query) { useEffect(() => send(query.mode), [query]); }
export function useSorted(ids: string[]) { useEffect(() => send(ids.sort()), [ids]); }
export function Child({ query, onPick }: { query?: Query; onPick?: (id: string) => void }) {
  useEffect(() => send(query?.mode), [query]);
  useEffect(() => { send(); onPick?.('a'); }, [onPick]);
  return null;
}`;
const app = (body, props = '{ id, all }: Props') =>
  `/** The app. */\nexport function App(${props}) {\n${body}\nreturn null; }`;
const watch = (name) => `useEffect(() => send(JSON.stringify(${name})), [${name}]);`;
const MUTATION = 'const mark = useMutation({ mutationFn: async (key: string) => key });';

/** The code, then a piece of what each suggestion makes of it. */
const CASES = {
  'a member': [app(`${MUTATION} useEffect(() => mark.mutate(id), [mark, id]);`), '[mark.mutate, id]'],
  'an object that is used whole': [app(`${MUTATION} ${watch('mark')}`)],
  'a typed default': [
    app(watch('query'), "{ query = { mode: 'a' } }: Props"),
    `const DEFAULT_QUERY: NonNullable<Props["query"]> = { mode: 'a' };\n\n/** The app. */`,
  ],
  'an empty fallback': [
    app(`const rows = props.ids ?? []; ${watch('rows')}`, 'props: Props'),
    'DEFAULT_ROWS: never[] = []',
    'useMemo(() => props.ids ?? [], [props.ids])',
  ],
  'a name that is taken': [
    `const QUERY = 1;\n${app("const query: Query = { mode: 'a' }; " + watch('query'))}`,
    'const QUERY_2: Query',
    'useMemo',
  ],
  'a constant argument': [
    app("useLoad({ mode: 'a' });"),
    'Parameters<typeof useLoad>[0]',
    "useMemo(() => ({ mode: 'a' }), [])",
  ],
  'a constant prop': [app("return <Child query={{ mode: 'a' }} />;"), '[0]["query"]', 'useMemo'],
  'a handler': [
    app('const [, setRows] = useState<string[]>([]); return <Child onPick={(key) => setRows([key, id])} />;'),
    'useCallback((key) => setRows([key, id]), [id])',
  ],
  'a filtered list': [app(`const rows = all.filter((each) => each !== id); ${watch('rows')}`), '[all, id])'],
  'a function declaration': [
    app('function load() { send(id); } useEffect(() => load(), [load]);'),
    'const load = useCallback(function load()',
  ],
  'a function that is used above': [app('useEffect(() => load(), [load]); function load() { send(id); }')],
  'a type of the component': [
    `export function App<T>({ seen = {} }: { seen?: Record<string, T> }) { ${watch('seen')} return null; }`,
  ],
  'a list that is filled': [app(`const rows: string[] = []; rows.push(id); ${watch('rows')}`)],
  'a list that a hook sorts': [app("useSorted(['b', 'a']);")],
  'the time': [app(`const query = { id, at: Date.now() }; ${watch('query')}`)],
  'a ref': [app(`const ref = useRef(0); const query = { at: ref.current }; ${watch('query')}`)],
  'a fresh dependency': [app(`const inner = { id }; const query = { inner }; ${watch('query')}`)],
  'a call of a hook': [app(`const query = { count: useState(0)[0] }; ${watch('query')}`)],
  'an early return': [app("if (!id) return null; return <Child query={{ mode: 'a', id }} />;")],
  'a branch': [app("return id ? <Child query={{ mode: 'a', id }} /> : null;")],
  'a memo of mutable data': [
    `import { useMemo } from 'react';\n${app('const ref = useRef(0); const query = { id }; useMemo(() => [query, ref.current], [query]);')}`,
  ],
  'a memo of mutable data in a hook': [
    `import { useMemo } from 'react';
    function useRows(query: Query) { const ref = useRef(0); return useMemo(() => [ref.current].filter((at) => at > query.mode.length), [query]); }
    ${app("const query: Query = { mode: 'a', id }; useRows(query); " + watch('query'))}`,
  ],
  'a union that its value narrows': [
    app(`const query: Query | string = { mode: 'a' }; send(query.mode); ${watch('query')}`),
  ],
  'a loop': [
    app(
      'const [, setRows] = useState<unknown[]>([]); const query = { id }; useEffect(() => setRows([query]), [query]);',
    ),
    'useMemo(() => ({ id }), [id])',
  ],
};

const fileOf = (name) => `${name.replaceAll(' ', '-')}.tsx`;
const sources = Object.fromEntries(
  Object.entries(CASES).map(([name, [code]]) => [fileOf(name), HEAD + code]),
);

for (const compiler of COMPILERS) {
  describe(`fixes for a value that is new on every render (${compiler})`, () => {
    const messages = {};
    const resultsOf = (file) =>
      messages[file]
        .flatMap(({ suggestions = [] }) => suggestions)
        .map(({ fix }) => applyFix(sources[file], fix));
    before(() => {
      for (const each of check(makeProject({ ...sources, 'parts.tsx': PARTS }), '--compiler', compiler))
        messages[path.basename(each.filePath)] = each.messages;
    });

    for (const [name, [, ...pieces]] of Object.entries(CASES)) {
      it(`offers ${pieces.length} for ${name}`, () => {
        expect(messages[fileOf(name)]).to.have.length(1);
        const results = resultsOf(fileOf(name));
        expect(results).to.have.length(pieces.length);
        pieces.forEach((piece, index) => expect(results[index]).to.include(piece));
      });
    }

    it('says that a constructed dependency loops', () => {
      const [{ ruleId, messageId, message }] = messages['a-loop.tsx'];
      expect([ruleId, messageId]).to.eql(['stable-hooks/exhaustive-deps', 'loop']);
      expect(message).to.match(/^This effect loops: .* 'query' is a new object/);
    });

    it('leaves code that type-checks and gets no report', () => {
      const fixed = Object.keys(sources).flatMap((file) =>
        resultsOf(file).map((text, index) => [index + file, text]),
      );
      const folder = makeProject({ ...Object.fromEntries(fixed), 'parts.tsx': PARTS });
      expect(check(folder, '--compiler', compiler).flatMap((each) => each.messages)).to.eql([]);
      const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, folder);
      const program = ts.createProgram(
        fixed.map(([file]) => path.join(folder, file)),
        options,
      );
      const errors = ts.getPreEmitDiagnostics(program);
      expect(
        errors.map(
          ({ file, messageText }) =>
            `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
        ),
      ).to.eql([]);
    });
  });
}
