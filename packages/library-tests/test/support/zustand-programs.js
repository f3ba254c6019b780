// Programs for zustand.test.js: a shape of store, its middleware, one write, and one way to read the action `light`.
import semver from 'semver';

const ACTION = '() => {}';
const OTHER = '(() => {}) as any';

/** `members` holds the action and `run`, which does the write. `key` is the state's key that leads to the action. */
const SHAPES = {
  flat: { creator: (run) => `(set, get, api) => ({ n: 0, light: ${ACTION}, run: ${run} })` },
  method: {
    creator: (run) => `function (set, get, api) { const run = ${run}; return { n: 0, light() {}, run }; }`,
  },
  made: { creator: (run) => `(set, get, api) => ({ n: 0, light: once(${ACTION}), run: ${run} })` },
  nested: {
    key: 'actions',
    creator: (run) => `(set, get, api) => ({ n: 0, actions: { light: ${ACTION} }, run: ${run} })`,
  },
  slices: {
    before: (run) => `const lampSlice = (set, get, api) => ({ light: ${ACTION}, run: ${run} });`,
    creator: () => '(...all) => ({ ...countSlice(...all), ...lampSlice(...all) })',
  },
  namedSlices: {
    before: (run) =>
      `function lampSlice(label) { return (set, get, api) => ({ light: ${ACTION}, run: ${run} }); }`,
    creator: () => "(a, b, c) => ({ ...countSlice(a), ...lampSlice('lamp')(a, b, c) })",
  },
  combined: { creator: (run) => `combine({ n: 0 }, (set, get, api) => ({ light: ${ACTION}, run: ${run} }))` },
  getter: {
    harms: true,
    creator: (run) => `(set, get, api) => ({ n: 0, get light() { return ${ACTION}; }, run: ${run} })`,
  },
};

const persisted = (options) => (creator) => `persist(${creator}, { name: NAME, ${options} })`;

/** `harms` says whether the action really changes, perhaps only if it is nested. */
const MIDDLEWARE = {
  none: { wrap: (creator) => creator },
  immer: { wrap: (creator) => `immer(${creator})`, hasDrafts: true },
  subscribeWithSelector: { wrap: (creator) => `subscribeWithSelector(${creator})` },
  devtools: { wrap: (creator) => `devtools(${creator}, { enabled: true })`, harms: 'nested' },
  persist: { wrap: persisted(''), harms: 'nested' },
  session: {
    wrap: persisted('storage: createJSONStorage(() => sessionStorage)'),
    harms: 'nested',
    since: '4.3.0',
  },
  partialize: { wrap: persisted('partialize: (s) => ({ n: s.n })') },
  rest: { wrap: persisted('partialize: ({ actions, ...rest }) => rest') },
  stacked: {
    wrap: (creator) => persisted('partialize: (s) => ({ n: s.n })')(`immer(${creator})`),
    hasDrafts: true,
  },
  merge: { wrap: persisted('merge: (_, now) => ({ ...now, ...patch() })'), harms: true },
  reviver: {
    wrap: persisted(
      "storage: createJSONStorage(() => sessionStorage, { reviver: (k, v) => (k === 'state' ? patch() : v) })",
    ),
    harms: true,
    since: '4.5.0',
  },
  migrate: { wrap: persisted('migrate: () => patch(), version: 1'), harms: true },
  unknown: { wrap: (creator) => `meddle(${creator})`, harms: true },
};

/** `$entry` is an entry that replaces the action, `$key` its key, and `$path` the way to the action. */
const SAFE_WRITES = [
  'set({ n: 1 })',
  'set((s) => ({ n: s.n + 1 }))',
  'set({ ...get(), n: 2 }, false)',
  'set(DEFAULTS)',
  'set(bumped)',
  'set((s) => (s.n > 5 ? s : bumped(s)))',
  'const next: any = { n: 1 }; next.m = 2; set(next)',
  'set({ ...(get().n ? { m: 1 } : null), ...(get().m && { n: 3 }) })',
  'api.setState({ n: 4 })',
  'const { setState } = store; setState({ n: 5 })',
  'apply(set)',
  'set(produce((draft: any) => { draft.n++; }))',
  'opaque(get().n); store.subscribe((s) => opaque(s)); set({ n: 6 })',
];
const SAFE_DRAFT_WRITES = [
  'set((draft) => { draft.n++; })',
  'set((draft) => { draft.list = []; draft.list.push(1); })',
];
const HARMFUL_WRITES = [
  'set({ $entry })',
  'set(() => ({ $entry }))',
  'set((s) => { if (s.n < 0) return s; return { ...s, $entry }; })',
  "set({ [opaque('$key')]: patch().$key })",
  'set(opaque(patch()))',
  'set({ n: 1, ...opaque(patch()) })',
  'set({ ...(get().n >= 0 && { $entry }) })',
  'set({ n: 1, actions: {} }, true)',
  'set({ n: 1, actions: {} }, opaque(true))',
  'const next: any = { n: 1 }; next.$key = patch().$key; set(next)',
  'const next = { n: 1 }; Object.assign(next, patch()); set(next)',
  'const next = { n: 1 }; opaque(Object.assign)(next, patch()); set(next)',
  'let next: any = { n: 1 }; next = patch(); set(next)',
  'set((s) => { s = patch(); return { ...s }; })',
  'set(((s) => s)(patch()))',
  'opaque(set)(patch())',
  'opaque(api).setState(patch())',
  'opaque(store.setState)(patch())',
  'set.call(null, patch())',
  '[patch()].map((each) => ({ set }).set(each))',
  'const put = set; put({ $entry })',
  'store.setState({ $entry })',
  "store['setState']({ $entry })",
  'const { setState } = store; setState({ $entry })',
  'const { ...copy } = store; copy.setState({ $entry })',
  'set(...([patch()] as const))',
  'set(produce((draft: any) => { draft.$path = $other; }))',
  'set((s) => produce(s, (draft: any) => { draft.$path = $other; }))',
];
const HARMFUL_DRAFT_WRITES = [
  'set((draft) => { draft.$path = $other; })',
  'set((draft) => { Object.assign(draft, patch()); })',
  'set((draft) => { opaque(Object.assign)(draft, patch()); })',
  'set((draft) => { const alias = draft; alias.$path = $other; })',
  "set((draft) => { draft[opaque('$key')] = patch().$key; })",
];
/** Immer freezes the state, so these need a store without it. */
const WRITES_IN_PLACE = [
  'get().$path = $other; set({ n: 1 })',
  'Object.assign(store.getState(), patch()); set({ n: 1 })',
  'set((s) => { s.$path = $other; return { n: 1 }; })',
  'store.subscribe((s) => { s.$path = $other; }); set({ n: 1 })',
  'opaque(get()).$path = $other; set({ n: 1 })',
];
const WRITES = [
  ...SAFE_WRITES.map((code) => ({ code })),
  ...SAFE_DRAFT_WRITES.map((code) => ({ code, drafts: true })),
  ...HARMFUL_WRITES.map((code) => ({ code, harms: true })),
  ...HARMFUL_DRAFT_WRITES.map((code) => ({ code, harms: true, drafts: true })),
  ...WRITES_IN_PLACE.map((code) => ({ code, harms: true, drafts: false })),
];

/** Each declares `value`. `$use(` starts a call of the store's hook, and `$owner` leads to the action's object. */
const READS = {
  selector: { code: 'const value = $use((s) => s.$path);' },
  pattern: { code: 'const value = $use(({ $key }) => $path);' },
  named: { before: 'const pick = (s) => s.$path;', code: 'const value = $use(pick);' },
  destructured: { code: 'const { light: value } = $use()$owner;' },
  whole: { code: 'const state = $use(); const value = state.$path;' },
  wrapper: { before: 'const useLight = () => $use((s) => s.$path);', code: 'const value = useLight();' },
  passedOn: {
    before: 'const usePick = (pick) => $use(pick);',
    code: 'const value = usePick((s) => s.$path);',
  },
  shallowMember: {
    code: 'const { value } = $use(useShallow((s) => ({ value: s.$path, n: s.n })));',
    since: '4.5.0',
  },
  shallowTuple: { code: 'const [, value] = $use(useShallow((s) => [s.n, s.$path]));', since: '4.5.0' },
  shallowObject: { code: 'const value = $use(useShallow((s) => ({ light: s.$path })));', since: '4.5.0' },
  shallowData: {
    code: 'const value = $use(useShallow((s) => ({ light: s.$path, n: s.n })));',
    harms: true,
    since: '4.5.0',
  },
  state: { code: 'const value = $use();', harms: true },
  choice: { code: 'const value = $use((s) => (s.n ? s.run : s.$path));', harms: true },
  // Version 5 needs an equality function to render this at all.
  newObject: {
    code: 'const value = $use((s) => ({ light: s.$path }));',
    harms: true,
    maker: 'withEquality',
    since: '4.5.0',
  },
};

const MAKERS = {
  curried: { make: 'create<any>()', use: 'store(' },
  direct: { make: 'create<any>', use: 'useLamp(', after: 'const useLamp = store;' },
  vanilla: { make: 'createStore<any>', use: 'useStore(store, ' },
  withEquality: { make: 'createWithEqualityFn<any>()', use: 'store(', since: '4.5.0' },
};

export const HELPERS = `
  export const opaque = (globalThis as any).opaque as <T>(value: T) => T;
  export const once = (globalThis as any).opaque as (run: () => void) => () => void;
  export const meddle = (globalThis as any).meddle as <T>(creator: T) => T;
  export const countSlice = (set: any) => ({ n: 0, bump: () => set((s: any) => ({ n: s.n + 1 })) });
  export const apply = (set: any) => set({ n: 7 });
  export const bumped = (state: any) => ({ n: state.n + 1 });`;

function programOf({ shape, middleware, write, read, maker }, name, version) {
  const [form, layer, reader] = [SHAPES[shape], MIDDLEWARE[middleware], READS[read]];
  const { make, use, after = '' } = MAKERS[reader.maker ?? maker];
  const { key = 'light' } = form;
  const isNested = key !== 'light';
  const filled = (code = '') =>
    code
      .replaceAll('$entry', isNested ? 'actions: { light: $other }' : 'light: $other')
      .replaceAll('$other', OTHER)
      .replaceAll('$key', key)
      .replaceAll('$path', isNested ? 'actions.light' : 'light')
      .replaceAll('$owner', isNested ? '.actions' : '')
      .replaceAll('$use(', use);
  const run = `() => { ${filled(write.code)}; }`;
  // A write that is out of sight counts for every store with such a member, so each program has its own.
  const text = `
    import { produce } from 'immer';
    import { useEffect } from 'react';
    import ${semver.lt(version, '4.3.0') ? 'create, {' : '{ create,'} createStore, useStore } from 'zustand';
    import { combine, createJSONStorage, devtools, persist, subscribeWithSelector } from 'zustand/middleware';
    import { immer } from 'zustand/middleware/immer';
    import { useShallow } from 'zustand/react/shallow';
    import { createWithEqualityFn } from 'zustand/traditional';
    import { apply, bumped, countSlice, meddle, once, opaque } from './helpers.ts';
    const NAME = '${name}';
    const DEFAULTS = { n: 0 };
    const patch = (): any => (${filled('{ $entry }')});
    ${form.before?.(run) ?? ''}
    const store = ${make}(${layer.wrap(form.creator(run))});
    ${after} ${filled(reader.before)}
    export function Probe({ see }) {
      ${filled(reader.code)}
      useEffect(() => void console.log(value), []);
      see(value);
      return null;
    }
    export const steps = [
      () => store.getState().run(),
      () => store.setState((s) => ({ n: s.n + 1 })),
      () => (globalThis as any).restore(NAME),
      ${/persist/.test(layer.wrap('')) ? '() => store.persist.rehydrate(),' : ''}
    ];`.replaceAll(/\b(light|actions)\b/g, `$1_${name}`);
  const harms = [form, layer, write, reader].some((each) => each.harms === true || (each.harms && isNested));
  return { name, text, harms, title: [shape, middleware, write.code, read, maker].join(' | ') };
}

/** Each part once beside harmless others, then `count` random mixtures. */
export function programsFor(version, count, seed) {
  const namesIn = (table) =>
    Object.keys(table).filter((name) => semver.gte(version, table[name].since ?? '4.0.0'));
  const choices = {
    shape: namesIn(SHAPES),
    middleware: namesIn(MIDDLEWARE),
    write: WRITES,
    read: namesIn(READS),
    maker: namesIn(MAKERS),
  };
  const fits = ({ write, middleware }) =>
    write.drafts === undefined || write.drafts === Boolean(MIDDLEWARE[middleware].hasDrafts);
  const plain = { middleware: 'none', write: WRITES[0], read: 'selector', maker: 'curried' };
  const singles = Object.entries(choices).flatMap(([part, all]) =>
    all.flatMap((each) =>
      (part === 'shape' ? [each] : ['flat', 'nested']).map((shape) => ({
        ...plain,
        shape,
        ...(each.drafts && { middleware: 'immer' }),
        [part]: each,
      })),
    ),
  );
  const pick = (all) => all[(seed = (seed * 48271) % 2147483647) % all.length];
  const mixtures = Array.from({ length: count }, (_, index) => ({
    ...Object.fromEntries(Object.entries(choices).map(([part, all]) => [part, pick(all)])),
    ...(index % 2 === 0 && { write: pick(WRITES.filter(({ harms }) => !harms)) }),
  }));
  return [...singles, ...mixtures.filter(fits)].map((recipe, index) => ({
    ...programOf(recipe, `p${index}`, version),
    isSingle: index < singles.length,
  }));
}
