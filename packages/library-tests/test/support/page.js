// Runs the scenarios inside a jsdom window, so that closing it ends the libraries' timers.
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { names, SCENARIOS } from './catalogue.js';

export function openPage() {
  const contents = `
    export { createElement } from 'react';
    export { flushSync } from 'react-dom';
    export { createRoot } from 'react-dom/client';
    export { logged } from './support.ts';
    // Comparison functions take an object from another realm for an instance of some class.
    export const newObject = () => ({ a: 1 });
    ${names.map((name) => `export * as '${name}' from './${name}.tsx';`).join('\n')}`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: SCENARIOS },
    bundle: true,
    globalName: 'page',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"', 'import.meta.env': 'undefined' },
    write: false,
  }).outputFiles;
  const { window } = new JSDOM('', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole(),
  });
  Object.assign(window, { AbortController, Request, Response, TextDecoder, TextEncoder });
  return { ...window.eval(`${text}; page`), document: window.document, close: () => window.close() };
}

/** Lets timers and the renders that they cause run. Counting turns holds up on a busy machine too. */
export async function settle() {
  for (let turn = 0; turn < 6; turn++) await sleep(2);
}

/** Renders `useHook(n)` under the library's provider number `provider`. */
export function mount(page, library, useHook) {
  const { createElement, flushSync } = page;
  const { Wrapper = ({ children }) => children } = page[library];
  const errors = [];
  const root = page.createRoot(page.document.createElement('div'), {
    onUncaughtError: (error) => errors.push(error),
  });
  const view = {
    render({ n = 0, provider = 0 } = {}) {
      flushSync(() => root.render(createElement(Wrapper, { n: provider }, createElement(Probe, { n }))));
      if (errors.length > 0) throw errors[0];
    },
    unmount: () => root.unmount(),
  };
  function Probe({ n }) {
    view.result = useHook(n);
    return null;
  }
  view.render();
  return view;
}
