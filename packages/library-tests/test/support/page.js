// Runs the scenarios inside a jsdom window, so that closing it ends the libraries' timers.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { SCENARIOS } from './catalogue.js';
import { withOnly } from './scenario-source.js';
import { INSTALL } from './subjects.js';

function bundle({ name, source, rendered, needs }, folder) {
  fs.cpSync(SCENARIOS, folder, { recursive: true });
  // esbuild drops the imports that this leaves unused, such as those of hooks that an old version lacks.
  fs.writeFileSync(
    path.join(folder, `${name}.tsx`),
    withOnly(
      source,
      rendered.map(({ hook }) => hook),
    ),
  );
  const contents = `
    export { createElement } from 'react';
    export { flushSync } from 'react-dom';
    export { createRoot } from 'react-dom/client';
    export { logged } from './support.ts';
    // Comparison functions take an object from another realm for an instance of some class.
    export const newObject = () => ({ a: 1 });
    export * from './${name}.tsx';`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    tsconfigRaw: {},
    logLevel: 'error',
    bundle: true,
    globalName: 'page',
    jsx: 'automatic',
    ...needs.esbuild,
    define: {
      'process.env.NODE_ENV': '"development"',
      'import.meta.env': 'undefined',
      ...needs.esbuild?.define,
    },
    write: false,
  }).outputFiles;
  return text;
}

export function openPage(subject) {
  const folder = path.join(INSTALL, '.scratch', `page-${process.pid}`);
  let text;
  try {
    text = bundle(subject, folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
  const { window } = new JSDOM('', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole(),
  });
  Object.assign(window, { AbortController, Request, Response, TextDecoder, TextEncoder });
  subject.needs.prepare?.(window);
  return { ...window.eval(`${text}; page`), document: window.document, close: () => window.close() };
}

/** Lets timers and the renders that they cause run. Counting turns holds up on a busy machine too. */
export async function settle() {
  for (let turn = 0; turn < 6; turn++) await sleep(2);
}

/** Renders `useHook(n)` under the library's provider number `provider`. */
export function mount(page, useHook) {
  const { createElement, flushSync, Wrapper = ({ children }) => children } = page;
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
