import fs from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { expect } from 'chai';
import stableHooks from 'stable-hooks/eslint';
import { importSource } from '../../../test/support/internals.js';
import { makeProject } from '../../../test/support/project.js';

const { SettingsFinder } = await importSource('packages/engine/src/session/settings-finder.ts');
const schema = createRequire(import.meta.url)('stable-hooks/schema.json');

const FULL = {
  $schema: './node_modules/stable-hooks/dist/schema.json',
  hooks: [
    { from: 'file', path: 'a.ts', name: 'useA', contract: 'true' },
    { from: 'package', package: 'kit', name: ['useB'], contract: ['true'] },
    { from: 'lib', name: 'useC', contract: 'true' },
  ],
  infer: false,
  providers: 'fixed',
  reactCompiler: 'auto',
  preset: 'strict',
  rules: {
    'valid-contracts': 0,
    'stable-hooks/effect-events': ['warn'],
    'no-unstable-deps': ['error', { report: 'loops' }],
    'exhaustive-deps': [
      2,
      {
        additionalHooks: { useLater: 1 },
        staticHooks: { useA: true, useB: [true], useC: { set: true } },
        experimental_autoDependenciesHooks: ['useD'],
        reportStableDeps: true,
      },
    ],
  },
  ignores: ['dist/'],
};

/** The text `true` is also a contract and a regular expression, whose insides the schema does not judge. */
const REPLACEMENTS = [true, 'true', 1, -1, 0.5, {}, ['true']];

/** Each way to replace, drop or add one value. */
function* variantsOf(value) {
  yield* REPLACEMENTS;
  if (typeof value !== 'object') return;
  const rebuilt = (entries) =>
    Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
  const entries = Object.entries(value);
  yield rebuilt([...entries, ['other', true]]);
  for (const [index, [key, inner]] of entries.entries()) {
    yield rebuilt(entries.toSpliced(index, 1));
    for (const variant of variantsOf(inner)) yield rebuilt(entries.with(index, [key, variant]));
  }
}

describe('the JSON Schema of the settings', () => {
  it('accepts and rejects what the validator does', () => {
    const fitsSchema = new Ajv({ strictTuples: false }).compile(schema);
    const cwd = makeProject({});
    const finder = new SettingsFinder(cwd);
    const isValid = (settings, index) => {
      fs.mkdirSync(`${cwd}/${index}`);
      fs.writeFileSync(`${cwd}/${index}/stable-hooks.config.json`, JSON.stringify(settings));
      try {
        return Boolean(finder.settingsOf(`${cwd}/${index}/a.ts`));
      } catch {
        return false;
      }
    };
    const samples = [FULL, ...variantsOf(FULL)];
    const verdicts = samples.map(isValid);
    expect(verdicts[0]).to.equal(true);
    expect(verdicts).to.include(false);
    expect(
      samples
        .filter((each, index) => fitsSchema(each) !== verdicts[index])
        .map((each) => JSON.stringify(each)),
    ).to.eql([]);
  });
});

describe('meta.docs.url', () => {
  it("leads to each rule's page", () => {
    for (const [name, { meta }] of Object.entries(stableHooks.rules))
      expect(fs.readFileSync(new URL(meta.docs.url), 'utf8')).to.match(new RegExp(`^# .*${name}`));
  });
});
