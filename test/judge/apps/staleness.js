// Renders applications in real React, and compares each kept callback with the latest render's.
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { inBrowser, loadExports } from '../render.js';

const STEPS = [0, 0, 1, 2, 3];

/** No bodies: to the engine, these are code out of sight. `instance` tells mounted components apart. */
export const GLOBALS = `declare function latest(instance: object, read: () => number): void;
declare function keep(instance: object, read: () => number): void;
declare function onFire(listener: () => void): () => void;
declare function loaded<T>(module: T): Promise<T>;
`;

/** For each application, the first stale read as `{ n, kept, latest }`, or undefined. */
export function staleReadsIn(folder, applications) {
  const listeners = new Set();
  const kept = new WeakMap();
  const rendered = new Map();
  const namesBefore = new Set(Object.keys(globalThis));
  const apps = loadExports(
    folder,
    applications.map(({ entry }, index) => `export { default as App${index} } from './${entry}';`),
    {
      latest: (instance, read) => rendered.set(instance, read),
      keep: (instance, read) => kept.set(instance, read),
      onFire(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
      // Settles at once, so that `lazy` does not suspend.
      loaded: (module) => ({ then: (resolve) => resolve(module) }),
    },
  );

  // Both readers run at the same moment, so an object that is changed in place looks the same to both.
  function readsAfter(action, n) {
    rendered.clear();
    act(action);
    return [...rendered].map(([instance, read]) => ({ n, kept: kept.get(instance)(), latest: read() }));
  }

  function staleReadIn(App, document) {
    const root = createRoot(document.createElement('div'));
    const reads = STEPS.flatMap((n) => [
      ...readsAfter(() => root.render(createElement(App, { n })), n),
      ...(listeners.size > 0 ? readsAfter(() => [...listeners].forEach((listener) => listener()), n) : []),
    ]);
    act(() => root.unmount());
    if (reads.length === 0) throw new Error('It kept no callback.');
    return reads.find((read) => !Object.is(read.kept, read.latest));
  }

  try {
    return inBrowser((document) =>
      applications.map(({ files }, index) => {
        try {
          return staleReadIn(apps[`App${index}`], document);
        } catch (cause) {
          throw new Error(`This application does not render:\n${Object.values(files).join('\n')}`, { cause });
        }
      }),
    );
  } finally {
    // Some applications declare globals.
    for (const name of Object.keys(globalThis)) if (!namesBefore.has(name)) delete globalThis[name];
  }
}
