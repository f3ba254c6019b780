// Renders programs in real React, and says of each whether it `loops`, `settles` or `throws`.
import { JSDOM } from 'jsdom';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { loadExports } from '../render.js';

/** Far more than a program that settles needs, and fewer than the 50 at which React gives up. */
const MAX_RUNS = 30;
const STEPS = [1, 1, 2];

export async function outcomesIn(folder, names) {
  const [listeners, timers] = [new Set(), new Map()];
  let [runs, lastTimer] = [0, 0];
  const apps = loadExports(
    folder,
    names.map((name, index) => `export { default as App${index} } from './${name}';`),
    {
      ran() {
        if (++runs >= MAX_RUNS) throw new Error('The effect keeps running.');
      },
      request: async () => ({ n: 7 }),
      refuse: () => Promise.reject(new Error('Refused')),
      risk() {
        throw new Error('Failed');
      },
      onFire(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
      setTimeout(callback) {
        timers.set(++lastTimer, callback);
        return lastTimer;
      },
      clearTimeout: (timer) => timers.delete(timer),
    },
  );

  async function settle(action) {
    runs = 0;
    await act(async () => action());
    while (timers.size > 0) {
      const due = [...timers.values()];
      timers.clear();
      await act(async () => due.forEach((callback) => callback()));
    }
  }

  async function outcomeOf(App, document) {
    const root = createRoot(document.createElement('div'));
    try {
      for (const n of STEPS) {
        await settle(() => root.render(createElement(App, { n, on: true })));
        if (listeners.size > 0) await settle(() => [...listeners].forEach((listener) => listener()));
      }
      return 'settles';
    } catch {
      return runs >= MAX_RUNS ? 'loops' : 'throws';
    } finally {
      await act(async () => root.unmount());
      timers.clear();
      listeners.clear();
    }
  }

  const { window } = new JSDOM();
  Object.assign(globalThis, { window, IS_REACT_ACT_ENVIRONMENT: true });
  try {
    const outcomes = [];
    for (const index of names.keys()) outcomes.push(await outcomeOf(apps[`App${index}`], window.document));
    return outcomes;
  } finally {
    delete globalThis.window;
    delete globalThis.IS_REACT_ACT_ENVIRONMENT;
    window.close();
  }
}
