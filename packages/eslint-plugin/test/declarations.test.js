import { expect } from 'chai';
import { COMPILER_OPTIONS, lint } from '../../../test/support/project.js';

const BRAND = `declare const stableAcrossRenders: unique symbol;
export type Stable<T> = T | (T & { readonly [stableAcrossRenders]?: true });`;

const appUsing = (module) => `import { useEffect } from 'react';
import { useThing } from '${module}';
export function App() {
  const { run } = useThing();
  useEffect(() => { run(); }, []);
}`;
const library = (name, types, manifest) => ({
  [`node_modules/${name}/package.json`]: { name, version: '1.0.0', types: 'index.d.ts', ...manifest },
  [`node_modules/${name}/index.d.ts`]: types,
});
const PLAIN = 'export declare function useThing(): { run: () => void };';
const isExcused = async (files, config) => (await lint(files, config)).length === 0;

describe('declarations', () => {
  describe("in a package's .d.ts", () => {
    const inherited = "export declare function useThing(): { run: import('brand').Stable<() => void> };";
    const files = (manifest) => ({
      'app.tsx': appUsing('kit'),
      ...library('brand', BRAND),
      ...library('kit', inherited, manifest),
    });

    it('a brand counts when the package depends on ours', async () => {
      expect(await isExcused(files({ peerDependencies: { 'stable-hooks': '*' } }))).to.equal(true);
    });

    it('a brand that tsc may have written by inference does not', async () => {
      expect(await isExcused(files({}))).to.equal(false);
    });
  });

  it('are found through project references', async () => {
    const files = {
      'app.tsx': appUsing('./lib/thing'),
      'tsconfig.json': {
        compilerOptions: COMPILER_OPTIONS,
        files: ['app.tsx'],
        references: [{ path: 'lib' }],
      },
      'lib/tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, composite: true, outDir: 'out' } },
      'lib/thing.ts': `/** @react-hook { run: true } */ ${PLAIN}`,
    };
    expect(await isExcused(files)).to.equal(true);
  });

  for (const tag of [
    '{ run: tru }',
    '{ run: true',
    '{ run: true } unless it changes',
    '{ run: while(nothing) }',
    '',
  ]) {
    it(`the tag "@react-hook ${tag}" claims nothing`, async () => {
      expect(
        await isExcused({
          'app.tsx': appUsing('kit'),
          ...library('kit', `/** @react-hook ${tag} */ ${PLAIN}`),
        }),
      ).to.equal(false);
    });
  }

  describe('the hooks setting', () => {
    const hook = { from: 'package', package: 'kit', name: 'useThing', contract: '{ run: true }' };
    const files = { 'app.tsx': appUsing('kit'), ...library('kit', PLAIN) };
    const settingsOf = (...hooks) => ({ settings: { 'stable-hooks': { hooks } } });

    it("is read from ESLint's settings, the config file and package.json", async () => {
      expect(await isExcused(files, settingsOf(hook))).to.equal(true);
      expect(await isExcused({ ...files, 'stable-hooks.config.json': { hooks: [hook] } })).to.equal(true);
      expect(await isExcused({ ...files, 'package.json': { 'stable-hooks': { hooks: [hook] } } })).to.equal(
        true,
      );
    });

    it("ESLint's settings override the config file", async () => {
      expect(
        await isExcused({ ...files, 'stable-hooks.config.json': { hooks: [hook] } }, settingsOf()),
      ).to.equal(false);
    });

    it('does not match a namesake', async () => {
      expect(await isExcused(files, settingsOf({ ...hook, package: 'other' }))).to.equal(false);
    });

    it('matches by file', async () => {
      const local = { 'app.tsx': appUsing('./thing'), 'thing.ts': PLAIN, 'other.ts': PLAIN };
      const byFile = (path) =>
        settingsOf({ from: 'file', path, name: ['useThing'], contract: ['{ run: true }'] });
      expect(await isExcused(local, byFile('thing.ts'))).to.equal(true);
      expect(await isExcused(local, byFile('other.ts'))).to.equal(false);
    });

    it('overrules a declaration', async () => {
      const declared = { ...files, ...library('kit', `/** @react-hook { run: true } */ ${PLAIN}`) };
      expect(await isExcused(declared, settingsOf({ ...hook, contract: '{ run: false }' }))).to.equal(false);
    });

    for (const [settings, key] of [
      [{ hook: [] }, "'hook'"],
      [{ infer: 'no' }, "'infer'"],
      [{ hooks: [{ ...hook, contract: '[tru]' }] }, "'hooks[0].contract'"],
      [{ hooks: [{ ...hook, from: 'npm' }] }, "'hooks[0].from'"],
      [{ hooks: [{ from: 'package', name: 'a', contract: 'true' }] }, "'hooks[0].package'"],
    ]) {
      it(`names ${key} when it is invalid`, async () => {
        const error = await lint(files, { settings: { 'stable-hooks': settings } }).catch((thrown) => thrown);
        expect(error.message).to.include(key);
      });
    }
  });
});
