import { expect } from 'chai';
import reactHooks from 'eslint-plugin-react-hooks';
import stableHooks from 'stable-hooks/eslint';
import { eslintIn, lint, makeProject, TYPED, UNTYPED } from '../../../test/support/project.js';

const source = `import { useEffect, useRef } from 'react';
const useBox = () => useRef(0);
export function App({ id, tags = [] }: { id: string; tags?: string[] }) {
  const box = useBox();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- once
  useEffect(() => { String(id); }, []);
  useEffect(() => { String(box); }, []); // eslint-disable-line react-hooks/exhaustive-deps
  /* eslint-disable react-hooks/exhaustive-deps */
  useEffect(() => { String(tags); }, [tags]);
  /* eslint-enable react-hooks/exhaustive-deps */
  useEffect(() => { String(id); }, []);
  // eslint-disable-next-line no-console
  return null;
}`;

describe('configs.switch', () => {
  const strictAboutComments = { linterOptions: { reportUnusedDisableDirectives: 'error' } };
  const shared = {
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/exhaustive-deps': 'error', 'react-hooks/rules-of-hooks': 'error' },
  };
  const setUps = {
    "after a shared config that brings React's plugin": [[shared], TYPED],
    "with React's plugin gone": [[], UNTYPED],
  };
  for (const [name, [before, languageOptions]] of Object.entries(setUps)) {
    it(`keeps suppressed places quiet, and the rest as they were, ${name}`, async () => {
      const configs = [strictAboutComments, ...before, stableHooks.configs.switch];
      const [result] = await eslintIn(makeProject({ 'app.tsx': source }), {
        configs,
        languageOptions,
        fix: true,
      }).lintFiles('app.tsx');
      expect(result.messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).to.eql([
        '11 stable-hooks/exhaustive-deps',
      ]);
      expect(result.suppressedMessages.map(({ suppressions }) => suppressions[0].justification)).to.eql([
        'once',
        '',
      ]);
      expect(result.output.replace(/\s+/g, ' ')).to.equal(
        source.replace('// eslint-disable-next-line no-console', '').replace(/\s+/g, ' '),
      );
    });
  }

  const withoutComments = {
    '--no-inline-config': [{ allowInlineConfig: false }, {}, 0],
    'linterOptions.noInlineConfig': [{}, { noInlineConfig: true }, 5],
  };
  for (const [name, [options, linterOptions, warnings]] of Object.entries(withoutComments)) {
    it(`honours no comment under ${name}`, async () => {
      const configs = [{ linterOptions }, stableHooks.configs.switch];
      const eslint = eslintIn(makeProject({ 'app.tsx': source }), {
        configs,
        languageOptions: UNTYPED,
        ...options,
      });
      const [{ messages, suppressedMessages }] = await eslint.lintFiles('app.tsx');
      expect(messages.filter(({ ruleId }) => ruleId).map(({ line }) => line)).to.eql([6, 9, 11]);
      expect(messages.filter(({ ruleId }) => !ruleId)).to.have.length(warnings);
      expect(suppressedMessages).to.eql([]);
    });
  }

  const messagesWith = (before, after = '') =>
    lint(
      {
        'app.tsx': `import { useEffect } from 'react';
export function App({ id }: { id: string }) {
  ${before}
  useEffect(() => { String(id); }, []);
  ${after}
}`,
      },
      { configs: [strictAboutComments, stableHooks.configs.switch] },
    );

  it("honours a comment that names a fork's rule", async () =>
    expect(await messagesWith('// eslint-disable-next-line @grncdr/react-hooks/exhaustive-deps')).to.eql([]));

  it('honours a comment that turns the rule off, wherever it stands', async () =>
    expect(await messagesWith('', '/* eslint react-hooks/exhaustive-deps: ["off"] */')).to.eql([]));

  it('still says that another rule in the comment is unused', async () => {
    const messages = await messagesWith(
      '// eslint-disable-next-line no-console, react-hooks/exhaustive-deps',
    );
    expect(messages).to.have.length(1);
    expect(messages[0].message).to.include("'no-console'").and.not.include('react-hooks');
  });
});

describe("the options of React's forks", () => {
  const app = `import { useEffect } from 'react';
declare const useWhole: any, usePair: any, useApi: any, useChannelEffect: any;
export function App({ id }: any) {
  const whole = useWhole(), [first, second] = usePair(), { run, data } = useApi();
  useEffect(() => { String([whole, first, second, run, data]); }, []);
  useChannelEffect('chat', () => id, []);
}`;

  it('staticHooks and additionalHooks with positions', async () => {
    const options = {
      staticHooks: { useWhole: true, usePair: [false, true], useApi: { run: true, data: false } },
      additionalHooks: { '^useChannel': 1 },
    };
    const messages = await lint(
      { 'app.tsx': app },
      { rules: { 'stable-hooks/exhaustive-deps': ['warn', options] } },
    );
    expect(messages.map(({ message }) => message.split('. ')[0])).to.eql([
      "useEffect is missing the dependencies 'data' and 'first'",
      "useChannelEffect is missing the dependency 'id'",
    ]);
  });
});
