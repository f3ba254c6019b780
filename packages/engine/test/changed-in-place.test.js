// The mechanisms, on stand-in declarations. `scripts/libraries.js` tests the real libraries.
import { expect } from 'chai';
import { check, COMPILERS } from '../../../test/support/cli.js';
import { mismatchesIn } from '../../../test/support/markers.js';
import { makeProject } from '../../../test/support/project.js';

const installed = (name, version, types) => ({
  [`node_modules/${name}/package.json`]: { name, version },
  [`node_modules/${name}/index.d.ts`]: types,
});

const PACKAGES = {
  ...installed(
    'react-native-reanimated',
    '4.0.0',
    `export interface SharedValue<T> { value: T; get(): T }
    export declare function useSharedValue<T>(value: T): SharedValue<T>;`,
  ),
  ...installed(
    'mobx',
    '6.0.0',
    `interface Decorator { (...args: any[]): any }
    export declare const observable: { <T extends object>(value: T, annotations?: object): T; ref: Decorator } & Decorator;
    export declare const computed: { <T>(derive: () => T): { get(): T } } & Decorator;
    export declare function autorun(view: () => unknown): () => void;
    export declare function reaction<T>(view: () => T, effect: (value: T) => void): () => void;
    export declare function untracked<T>(view: () => T): T;
    export declare function makeObservable<T>(target: T, annotations?: object): T;
    export declare function makeAutoObservable<T>(target: T, overrides?: object): T;`,
  ),
  ...installed(
    'mobx-react-lite',
    '4.0.1',
    `export declare function observer<C>(component: C): C;
    export declare function useLocalObservable<T>(make: () => T, annotations?: object): T;`,
  ),
  ...installed(
    '@lingui/core',
    '5.0.0',
    `export declare class I18n { get locale(): string; activate(locale: string): void; _(id: string): string }
    export declare const i18n: I18n;`,
  ),
  ...installed(
    '@lingui/react',
    '5.0.0',
    `import { I18n } from '@lingui/core';
    export declare function useLingui(): { i18n: I18n; _: (id: string) => string };`,
  ),
  ...installed(
    '@tanstack/react-table',
    '9.0.0',
    `interface Table_RowModels_Core { getRowModel: () => object }
    export declare function useTable(options: object): Table_RowModels_Core & { reset: () => void };`,
  ),
};

const HEAD = `
  import { createContext, forwardRef, useCallback, useContext, useEffect, useMemo, useState } from 'react';
  declare function log(...values: unknown[]): void;`;

const FILES = {
  'shared-values.tsx': `${HEAD}
    import { useSharedValue, type SharedValue } from 'react-native-reanimated';
    type Point = SharedValue<{ x: number }>;
    export const Zoom = createContext<{ zoom: Point }>(null!);
    export function Given(props: { at: Point; maybe?: Point; plain: { value: number }; either: Point | { value: 1 } }) {
      const { at, maybe, plain, either } = props;
      const { zoom } = useContext(Zoom);
      useEffect(() => log(at.value.x, maybe?.value), []); // expect exhaustive-deps 'at' 'maybe' => [at, maybe]
      useEffect(() => log(props.at['value']), []); // expect exhaustive-deps 'props.at' => [props.at]
      useEffect(() => { const { value } = zoom; log(value); }, []); // expect exhaustive-deps 'zoom' => [zoom]
      useEffect(() => log(at.value), [at.value]); // expect exhaustive-deps 'at'
      useEffect(() => log(plain.value), [plain.value]);
      useEffect(() => log(plain.value, either.value), []); // expect exhaustive-deps 'plain.value' 'either.value'
    }
    export function Own({ onEnd }: { onEnd: () => void }) {
      const zoom = useSharedValue(1);
      const handler = useSharedValue(onEnd);
      const read = () => zoom.value;
      const copy = zoom.value;
      const copiedHandler = handler.value;
      useEffect(() => { zoom.value += read() + zoom.get(); handler.value(); }, []);
      useEffect(() => log(copy, copiedHandler), []); // expect exhaustive-deps 'copy' 'copiedHandler'
    }`,

  'stores.ts': `
    import * as mobx from 'mobx';
    import { computed, makeAutoObservable, makeObservable, observable } from 'mobx';
    export class Plain { n = 0; }
    export class Decorated {
      @observable n = 0;
      @observable data = { n: 0, list: [0] };
      @mobx.observable.ref held = { n: 0 };
      @observable instance = new Plain();
      @computed get double() { return this.n * 2; }
      unmarked = 0;
    }
    export class Auto {
      n = 0;
      off = 0;
      late?: number;
      set: number;
      constructor() { this.set = 0; makeAutoObservable(this, { off: false }); }
    }
    export class Named {
      n = 0;
      unnamed = 0;
      constructor() { makeObservable(this, { n: observable }); }
    }
    export const player = observable({ track: 1 });
    export const plain = { track: 1 };
    export declare const unseen: { track: number };`,

  'tracked.tsx': `${HEAD}
    import { autorun, computed, reaction, untracked } from 'mobx';
    import { useLocalObservable } from 'mobx-react-lite';
    import { Auto, Decorated, Named, Plain } from './stores';
    export function Kept(props: { id: number; store: Decorated; user: { name: string } }) {
      const [a] = useState(() => new Decorated());
      const [b] = useState(() => new Auto());
      const [c] = useState(() => new Named());
      const [d] = useState(() => new Plain());
      const [count] = useState(0);
      const { id, store, user } = props;
      useEffect(() => autorun(() => log(a.n, a.double, a.data.n, a.data.list.length, a.held, b.n, b.set, c.n)), []);
      useEffect(() => autorun(() => [1].map(() => a.n)), []);
      useEffect(() => autorun(() => log(store.n)), []); // expect exhaustive-deps 'store' => [store]
      useEffect(() => autorun(() => log(props.store.n, props.id)), []); // expect exhaustive-deps => [props.id, props.store]
      useEffect(() => autorun(() => log(id, user.name)), []); // expect exhaustive-deps 'id' 'user.name'
      useEffect(() => autorun(() => log(a.unmarked, a.held.n, a.instance.n)), []); // expect exhaustive-deps 'a.unmarked' 'a.held.n' 'a.instance.n'
      useEffect(() => autorun(() => log(b.off, b.late, c.unnamed, d.n)), []); // expect exhaustive-deps 'b.off' 'b.late' 'c.unnamed' 'd.n'
      useEffect(() => reaction(() => a.n, () => log(b.n)), []); // expect exhaustive-deps 'b.n' not 'a.n'
      useEffect(() => autorun(() => untracked(() => a.n)), []); // expect exhaustive-deps 'a.n'
      useEffect(() => autorun(async () => { await count; log(a.n); }), [count]); // expect exhaustive-deps 'a.n'
      useEffect(() => { log(a.n); return autorun(() => log(a.n)); }, []); // expect exhaustive-deps 'a.n'
      useMemo(() => computed(() => a.n), []);
      useMemo(() => computed(() => a.n).get(), []); // expect exhaustive-deps 'a.n'
      useComputed(() => a.n + id, []); // expect exhaustive-deps 'id' not 'a.n'
      useEffect(() => alsoOnce(() => a.n), []); // expect exhaustive-deps 'a.n'
    }
    function useComputed<T>(derive: () => T, deps: unknown[]) {
      return useMemo(() => computed(derive), deps).get();
    }
    function alsoOnce(view: () => unknown) {
      log(view());
      return autorun(view);
    }
    export function Local({ onEnd }: { onEnd: () => void }) {
      const typed = useLocalObservable<{ n: number }>(() => ({ n: 0 }));
      const store = useLocalObservable(() => ({ n: 0, off: 0, onEnd, add() {} }), { off: false });
      const { add, n, onEnd: latest } = store;
      useEffect(() => autorun(() => log(typed.n, store.n, add)), []);
      useEffect(() => autorun(() => log(n, store.off)), []); // expect exhaustive-deps 'n' 'store.off'
      useEffect(() => { store.onEnd = onEnd; }, [onEnd]);
      useEffect(() => latest(), []); // expect exhaustive-deps 'latest'
    }
    export function Namesake() {
      const [a] = useState(() => new Decorated());
      useEffect(() => when(() => a.n), []); // expect exhaustive-deps 'a.n'
    }
    function when(view: () => unknown) { view(); }`,

  'observers.tsx': `${HEAD}
    import { observer } from 'mobx-react-lite';
    import { type Decorated, plain, player, unseen } from './stores';
    export const Inline = observer(({ store, id }: { store: Decorated; id: number }) => {
      useEffect(() => log(player.track), [player.track, unseen.track]);
      useMemo(() => log(), [store.n]);
      useMemo(() => log(), [id]); // expect exhaustive-deps 'id'
      useEffect(() => log(player.track), [player]); // expect exhaustive-deps 'player'
      useEffect(() => log(plain.track), [plain.track]); // expect exhaustive-deps 'plain.track'
      useEffect(() => log(store.n), []); // expect exhaustive-deps 'store.n'
    });
    function Later() {
      useEffect(() => log(player.track), [player.track]);
      return null;
    }
    export default observer(forwardRef(Later));
    export function useTrack() {
      useEffect(() => log(player.track), [player.track]);
    }
    export function Unobserved() {
      useEffect(() => log(player.track), [player.track]); // expect exhaustive-deps 'player.track'
    }`,

  'in-place.tsx': `${HEAD}
    import { i18n as global } from '@lingui/core';
    import { useLingui } from '@lingui/react';
    import { useTable } from '@tanstack/react-table';
    export function Greeting({ user }: { user: { locale: string } }) {
      const { i18n, _ } = useLingui();
      useMemo(() => global._('hi'), [i18n, i18n.locale, global.locale]);
      useMemo(() => global._('hi'), [global]); // expect exhaustive-deps 'global'
      useMemo(() => global._('hi'), [user.locale]); // expect exhaustive-deps 'user.locale'
      useCallback(() => i18n.activate('de'), []);
      useMemo(() => _(i18n.locale), []); // expect exhaustive-deps '_' 'i18n.locale'
    }
    export function Rows({ options }: { options: object }) {
      const kept = useTable(options);
      const inline = useTable({ ...options });
      useMemo(() => ({ kept }), [kept]);
      useMemo(() => ({ inline }), [inline]); // expect no-unstable-deps 'inline'
      useEffect(() => inline.reset(), []);
      useMemo(() => kept.getRowModel(), [kept.getRowModel]); // expect exhaustive-deps 'kept'
    }`,
};

describe('objects that their library changes in place', () => {
  for (const compiler of COMPILERS) {
    it(`are followed, and their look-alikes are not, on the ${compiler} compiler`, () => {
      const folder = makeProject({ ...PACKAGES, ...FILES });
      expect(mismatchesIn(folder, check(folder, '--compiler', compiler))).to.eql([]);
    });
  }
});
