// Generated stores, linted and rendered with the real zustand. ZUSTAND_INSTALL names a folder in which another
// version is installed with React, its types, immer and use-sync-external-store; ZUSTAND_MIXTURES asks for more.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { check } from '../../../test/support/cli.js';
import { COMPILER_OPTIONS, writeFiles } from '../../../test/support/project.js';
import { PACKAGE } from './support/catalogue.js';
import { HELPERS, programsFor } from './support/zustand-programs.js';

const { ZUSTAND_INSTALL = PACKAGE, ZUSTAND_MIXTURES = '80' } = process.env;
const SEED = 1;
const { version } = createRequire(`${ZUSTAND_INSTALL}/`)('zustand/package.json');

/** What the programs cannot see into, and the browser's part: its storage and the Redux DevTools extension. */
const SURROUNDINGS = `
  globalThis.opaque = (value) => value;
  let onRestore = [];
  globalThis.meddle = (creator) => (set, get, api) => {
    const first = creator(set, get, api);
    api.subscribe(() => onRestore.push(() => set(creator(set, get, api))));
    return first;
  };
  globalThis.__REDUX_DEVTOOLS_EXTENSION__ = {
    connect() {
      let listener;
      const jumpTo = (state) => listener({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE' }, state: JSON.stringify(state) });
      return { init() {}, subscribe: (given) => void (listener = given), send: (_, state) => onRestore.push(() => jumpTo(state)) };
    },
  };
  globalThis.restore = (name) => {
    for (const step of onRestore.splice(0)) step();
    onRestore = [];
    const stored = JSON.parse(localStorage.getItem(name));
    if (stored) localStorage.setItem(name, JSON.stringify({ ...stored, version: 0 }));
  };`;

/** The names of the programs whose value changed. */
async function changingAmong(programs, folder) {
  const contents = `
    export { createElement } from 'react';
    export { flushSync } from 'react-dom';
    export { createRoot } from 'react-dom/client';
    ${programs.map(({ name }) => `export * as ${name} from './${name}.tsx';`).join('\n')}`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    globalName: 'page',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"', 'import.meta.env': 'undefined' },
    write: false,
  }).outputFiles;
  const { window } = new JSDOM('', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    virtualConsole: new VirtualConsole(),
  });
  const page = window.eval(`${SURROUNDINGS}; ${text}; page`);
  const changing = new Set();
  for (const { name, harms, title } of programs) {
    const seen = new Set();
    const errors = [];
    const root = page.createRoot(window.document.createElement('div'), {
      onUncaughtError: (error) => errors.push(error),
    });
    const render = () =>
      page.flushSync(() =>
        root.render(page.createElement(page[name].Probe, { see: (value) => seen.add(value) })),
      );
    render();
    for (const step of page[name].steps) {
      try {
        await step();
      } catch (error) {
        errors.push(error);
      }
      render();
    }
    root.unmount();
    // A store that has lost its members may well throw.
    if (!harms) expect(errors, title).to.eql([]);
    if (seen.size > 1) changing.add(name);
  }
  window.close();
  return changing;
}

describe(`generated stores of zustand ${version}`, () => {
  const programs = programsFor(version, Number(ZUSTAND_MIXTURES), SEED);
  const folder = path.join(ZUSTAND_INSTALL, '.scratch', `zustand-${process.pid}`);
  const titlesOf = (test) => programs.filter(test).map(({ name, title }) => `${name}: ${title}`);
  let changing;
  before(async () => {
    writeFiles(folder, {
      '.git/HEAD': '',
      'package.json': { name: 'app', type: 'module' },
      'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, lib: ['es2022', 'dom'] } },
      'helpers.ts': HELPERS,
      ...Object.fromEntries(programs.map(({ name, text }) => [`${name}.tsx`, text])),
    });
    changing = await changingAmong(programs, folder);
  });
  after(() => fs.rmSync(folder, { recursive: true, force: true }));

  it('really change with each near miss, and with nothing else', () => {
    expect(titlesOf(({ name, harms, isSingle }) => harms && isSingle && !changing.has(name))).to.eql([]);
    expect(titlesOf(({ name, harms }) => !harms && changing.has(name))).to.eql([]);
  });

  it('are reported if they change, and excused if they are plainly safe', () => {
    const reported = new Set(
      check(folder)
        .filter(({ messages }) => messages.some(({ message }) => message.includes("dependency 'value'")))
        .map(({ filePath }) => path.basename(filePath, '.tsx')),
    );
    expect(
      titlesOf(({ name }) => changing.has(name) && !reported.has(name)),
      'excused',
    ).to.eql([]);
    expect(
      titlesOf(({ name, harms, isSingle }) => !harms && isSingle && reported.has(name)),
      'reported',
    ).to.eql([]);
    const safe = programs.filter(({ harms, isSingle }) => !harms && !isSingle);
    expect(safe.filter(({ name }) => !reported.has(name)).length).to.be.above(safe.length * 0.8);
  });
});
