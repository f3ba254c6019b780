// Renders programs in real React, and records the probed value on every render.
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { entryOf } from './engine.js';

// A repeated step shows what is fresh even though no prop has changed.
const STEPS = [0, 0, 1, 2, 3, 4];
const PROPS = [0, 1, 2, 3, 4].map((n) => ({
  n,
  flag: n % 2 === 1,
  data: { n },
  maybe: n % 3 === 0 ? undefined : { n },
  overrides: n < 2 ? {} : { url: n },
}));

/** Bundles and runs a module made of `statements`, with `globals` in scope. */
export function loadExports(folder, statements, globals) {
  const { outputFiles } = buildSync({
    stdin: { contents: statements.join('\n'), resolveDir: folder },
    bundle: true,
    write: false,
    format: 'cjs',
    jsx: 'automatic',
    packages: 'external',
    logLevel: 'silent',
  });
  const module = {};
  const scope = { module, require: createRequire(import.meta.url), ...globals };
  new Function(...Object.keys(scope), `'use strict';${outputFiles[0].text}`)(...Object.values(scope));
  return module.exports;
}

function loadApps(folder, programs, globals) {
  const statements = programs.map(
    (program, index) => `export { App as App${index} } from './${entryOf(program, index)}';`,
  );
  const apps = loadExports(folder, statements, globals);
  return programs.map((_, index) => apps[`App${index}`]);
}

export function inBrowser(action) {
  const { window } = new JSDOM();
  Object.assign(globalThis, { window, IS_REACT_ACT_ENVIRONMENT: true });
  try {
    return action(window.document);
  } finally {
    delete globalThis.window;
    delete globalThis.IS_REACT_ACT_ENVIRONMENT;
    window.close();
  }
}

/** For each program, the values that its probe saw. */
export function renderAll(folder, programs) {
  const listeners = new Set();
  let seen;
  let counter = 100;
  const apps = loadApps(folder, programs, {
    sink() {},
    record: (value) => seen.push(value),
    next: () => counter++,
    risk(input) {
      if (!input) throw new Error('Not ready');
    },
    scramble: (target, key) => void (target[key] = counter++),
    onFire(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  });

  return inBrowser((document) =>
    apps.map((App) => {
      seen = [];
      const root = createRoot(document.createElement('div'));
      for (const step of STEPS) {
        act(() => root.render(createElement(App, PROPS[step])));
        act(() => [...listeners].forEach((listener) => listener()));
      }
      act(() => root.unmount());
      return seen;
    }),
  );
}
