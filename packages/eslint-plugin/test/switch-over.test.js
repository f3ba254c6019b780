import { createRequire } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import stableHooks from 'stable-hooks/eslint';
import { ROOT } from '../../../test/support/markers.js';
import { makeProject } from '../../../test/support/project.js';

const RULE = 'react-hooks/exhaustive-deps';
const source = `import { useCallback, useEffect, useState } from 'react';
const useSet = () => useState(0)[1];
export function App({ id }) {
  const set = useSet();
  useEffect(() => { String(id); }, []);
  useLater(() => id, []);
  return useCallback(() => set(1), []);
}`;
const react = (level) => ({ plugins: { 'react-hooks': reactHooks }, rules: { [RULE]: level } });
const only = (file, entry) => ({ files: [file], rules: { [RULE]: entry } });

describe('switchOver', () => {
  let cwd;
  before(() => (cwd = makeProject({ 'a.js': source, 'b.js': source, 'c.js': source, 'd.other': source })));

  /** Each report as `file:line severity`, followed by its rule unless that is our exhaustive-deps. */
  async function reportsUnder(overrideConfig) {
    const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles('.');
    return results.flatMap(({ filePath, messages }) =>
      messages.map(({ line, severity, ruleId }) =>
        `${path.basename(filePath)}:${line} ${severity} ${ruleId}`.replace(
          ' stable-hooks/exhaustive-deps',
          '',
        ),
      ),
    );
  }
  const reports = async (given) => reportsUnder(await stableHooks.switchOver(given));
  const RECOMMENDED = ['a.js:5 1', 'b.js:5 1', 'c.js:5 1'];

  it("gives each file the level and options that React's rule had there", async () => {
    const configs = [
      react('error'),
      only('b.js', 0),
      only('c.js', ['error', { additionalHooks: 'useLater' }]),
      only('c.js', 'warn'),
    ];
    expect(await reports(configs)).to.eql(['a.js:5 2', 'c.js:5 1', 'c.js:6 1']);
  });

  it("is recommended where the config says nothing, or has React's rule off for all files", async () => {
    expect(await reports([])).to.eql(RECOMMENDED);
    expect(await reports([react('error'), { rules: { [RULE]: 'off' } }])).to.eql(RECOMMENDED);
  });

  it("follows a copy that has replaced React's rule, without the options that only the copy has", async () => {
    const copy = {
      plugins: { '@eslint-react': reactHooks },
      rules: { [RULE]: 'off', '@eslint-react/exhaustive-deps': ['error', { hooks: [] }] },
    };
    const exempt = { files: ['b.js'], rules: { '@eslint-react/exhaustive-deps': 'off' } };
    expect(await reports([react('warn'), copy, exempt])).to.eql(['a.js:5 2', 'c.js:5 2']);
  });

  it('lets the config decide about our own rules', async () => {
    const own = { files: ['a.js'], rules: { 'stable-hooks/exhaustive-deps': 'off' } };
    expect(await reports([own, react('error')])).to.eql(['b.js:5 2', 'c.js:5 2']);
  });

  it("leaves React's rule on in files that are not scripts", async () => {
    const found = await reports([react('warn'), { files: ['*.other'] }]);
    expect(found).to.eql([...RECOMMENDED, `d.other:5 1 ${RULE}`, `d.other:7 1 ${RULE}`]);
  });

  it('takes a promise, nested arrays, and a config that is switched already', async () => {
    const shared = stableHooks.switchOver(react('error'));
    expect(await reports(Promise.resolve([shared, only('b.js', 'off')]))).to.eql(['a.js:5 2', 'c.js:5 2']);
  });

  it('names what it was given in place of a config', () =>
    expect(() => stableHooks.switchOver(undefined)).to.throw('was given undefined'));

  it("turns off React Compiler's rules about arrays, as configs.switch does", async () => {
    const compiler = { ...react('off'), rules: { 'react-hooks/memo-dependencies': 'warn' } };
    expect(await reportsUnder([compiler])).to.include('a.js:7 1 react-hooks/memo-dependencies');
    expect(await reports([compiler])).to.eql(RECOMMENDED);
    expect(await reportsUnder([compiler, stableHooks.configs.switch])).to.eql(RECOMMENDED);
  });
});

describe('stable-hooks/eslint', () => {
  it('is found as a folder too, by resolvers that ignore `exports`', () =>
    expect(createRequire(import.meta.url)(path.join(ROOT, 'eslint'))).to.equal(stableHooks));
});
