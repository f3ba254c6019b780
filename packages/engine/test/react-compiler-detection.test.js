import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from '@babel/core';
import reactCompiler from 'babel-plugin-react-compiler';
import { expect } from 'chai';
import { check, COMPILERS, run } from '../../../test/support/cli.js';
import { makeProject, writeFiles } from '../../../test/support/project.js';

/** The memo is reported if the compiler may run, and the effect if it may not. */
const app = ({ top = '', first = '', last = '', name = 'App' } = {}) => `${top}
import { useCallback, useEffect, useState } from 'react';
export function ${name}({ id }) { ${first}
  const [, set] = useState(0);
  const run = useCallback(() => set(1),
    []);
  const options = { id };
  useEffect(() => void JSON.stringify(options), [options]); ${last}
  return <a onClick={run} />;
}`;

function answerOf({ messages }) {
  const demands = messages.some(({ line }) => line === 6);
  const doubts = messages.some(({ line }) => line > 6);
  if (demands) return doubts ? 'unknown' : 'on';
  return doubts ? 'off' : 'silent';
}

const INSTALLED = {
  'package.json': {
    devDependencies: { 'babel-plugin-react-compiler': '1', intl: '1', shared: 'workspace:*' },
  },
};
const next = (text) => ({ ...INSTALLED, 'next.config.ts': text });
const vite = (plugins) => ({
  ...INSTALLED,
  'vite.config.ts': `import react from '@vitejs/plugin-react'; export default defineConfig(() => ({ plugins: [${plugins}] }));`,
});
const EXPO = { 'app.json': { expo: { experiments: { reactCompiler: true } } } };
const expoPreset = (options) => ({
  ...EXPO,
  'babel.config.js': `module.exports = function () { return { presets: [['babel-preset-expo', { 'react-compiler': ${options} }]] }; };`,
});

const SETUPS = {
  on: [
    next('export default { reactCompiler: true };'),
    next(
      'const config = { experimental: { reactCompiler: {} } } satisfies Config; module.exports = wrap(config);',
    ),
    EXPO,
    {
      'app.config.ts':
        'export default ({ config }) => ({ ...config, experiments: { reactCompiler: true } });',
    },
    vite("react({ babel: { plugins: [['babel-plugin-react-compiler', { target: '19' }]] } })"),
    vite('react(), babel({ presets: [reactCompilerPreset()] })'),
    vite('react({ compiler: true })'),
    { '.babelrc': '// Comments are allowed.\n{ "plugins": ["react-compiler", "other"] }' },
    {
      'babel.config.js':
        "module.exports = { plugins: [require.resolve('babel-plugin-react-compiler'), other] };",
    },
  ],
  off: [
    {},
    next("import intl from 'intl'; import './env'; export default intl({ /* reactCompiler: true */ });"),
    next('export default { reactCompiler: false };'),
    next("export default { reactCompiler: { compilationMode: 'annotation' } };"),
    expoPreset('false'),
    expoPreset("{ compilationMode: 'annotation' }"),
    { '.babelrc': { plugins: [['react-compiler', false]] } },
    { 'next.config.js': "export { default } from './shared.js';" },
  ],
  unknown: [
    INSTALLED,
    next('export default { reactCompiler: process.env.CI };'),
    next('export default process.env.CI ? { reactCompiler: true } : {};'),
    next('export default () => { if (ci) return {}; return { reactCompiler: true }; };'),
    next(
      'const config = { reactCompiler: true }; if (ci) config.reactCompiler = false; export default config;',
    ),
    next('const unused = { reactCompiler: true }; export default {};'),
    next('const a = { reactCompiler: true, b }; const b = { a }; export default {};'),
    next('export default { reactCompiler: true, ...more };'),
    next("import wrap from 'shared'; export default wrap({});"),
    next("import base from 'intl'; export default { ...base };"),
    vite("react({ babel: { plugins: [ci && 'react-compiler'] } })"),
    { ...vite('react()'), '.babelrc': { plugins: ['react-compiler'] } },
    { ...EXPO, 'app.config.js': "export default { name: 'app' };" },
    expoPreset('{ sources: (file) => isNew(file) }'),
    { '.babelrc': { env: { production: { plugins: ['react-compiler'] } } } },
    { '.babelrc': '{ "plugins": ["react-compiler" ' },
  ],
};

/** Lays each set of files out as a package of one project, and checks them in one run. */
function answersFor(packages, ...args) {
  const folder = makeProject({});
  packages.forEach((files, index) =>
    writeFiles(path.join(folder, `p${index}`), {
      'package.json': { name: 'web' },
      'app.jsx': app(),
      ...files,
    }),
  );
  const results = check(folder, ...args);
  return packages.map((_, index) =>
    answerOf(results.find(({ filePath }) => filePath.endsWith(path.join(`p${index}`, 'app.jsx')))),
  );
}

describe('whether React Compiler runs', () => {
  for (const compiler of COMPILERS) {
    it(`is read from the build configs, on the ${compiler} compiler`, () => {
      const cases = Object.entries(SETUPS).flatMap(([answer, all]) =>
        all.map((files) => ({ answer, files })),
      );
      const answers = answersFor(
        cases.map(({ files }) => files),
        '--compiler',
        compiler,
      );
      expect(cases.map(({ files }, index) => ({ answer: answers[index], files }))).to.eql(cases);
    });
  }

  it('agrees with the compiler on modes and opt-outs', () => {
    const rule = 'react-hooks/rules-of-hooks';
    const cases = [
      ['infer', {}],
      ['infer', { name: 'helper', first: "'use memo';" }],
      ['infer', { first: "'use no forget';" }],
      ['infer', { first: "'a'; 'b'; 'c'; 'use no memo';" }],
      ['infer', { first: "id; 'use no memo';" }],
      ['infer', { top: "'use no memo';" }],
      ['infer', { top: `/* eslint-disable ${rule} */` }],
      ['infer', { top: `/* eslint-disable ${rule} */ /* eslint-enable ${rule} */` }],
      ['infer', { top: `// eslint-disable-next-line ${rule}` }],
      ['infer', { last: `// eslint-disable-next-line ${rule}` }],
      ['infer', { last: '// eslint-disable-next-line react-hooks/exhaustive-deps' }],
      ['infer', { last: `// eslint-disable-line ${rule}` }],
      ['infer', { last: `'eslint-disable ${rule}';` }],
      ['annotation', {}],
      ['annotation', { first: "'use memo';" }],
      ['syntax', {}],
      ['all', { name: 'helper' }],
    ];
    const expected = cases.map(([compilationMode, parts]) => {
      const { code } = transformSync(app(parts).replace('[]', '[set]'), {
        filename: 'app.jsx',
        configFile: false,
        parserOpts: { plugins: ['jsx'] },
        plugins: [[reactCompiler, { compilationMode }]],
      });
      return code.includes('react/compiler-runtime') ? 'on' : 'off';
    });
    const packages = cases.map(([compilationMode, parts]) => ({
      '.babelrc': { plugins: [['react-compiler', { compilationMode }]] },
      'app.jsx': app(parts),
    }));
    expect(expected).to.include('on').and.include('off');
    expect(answersFor(packages)).to.eql(expected);
  });

  it('keeps the report that a comment on a memo silences', () => {
    const source = app().replace(
      '    []',
      '    // eslint-disable-next-line react-hooks/exhaustive-deps\n    []',
    );
    const [{ suppressedMessages }] = check(makeProject({ ...EXPO, 'app.jsx': source }));
    expect(suppressedMessages.map(({ line }) => line)).to.eql([7]);
  });

  it('names the setting once, and a cached run follows the configs', () => {
    const folder = makeProject({ ...INSTALLED, 'app.jsx': app(), 'other.jsx': app() });
    const again = () => run(folder, ['check', '--cache', '--format', 'json']);
    for (const { stderr } of [again(), again()]) expect(stderr.match(/"reactCompiler"/g)).to.have.length(1);
    writeFiles(folder, next('export default { reactCompiler: true };'));
    const { stdout, stderr } = again();
    expect(stderr).to.equal('');
    expect(answerOf(JSON.parse(stdout)[0])).to.equal('on');
  });

  it('lets migrate touch a suppression only where it is known to be off', () => {
    const source = app({ last: '// eslint-disable-next-line react-hooks/exhaustive-deps' });
    const folder = makeProject({ ...INSTALLED, 'app.jsx': source });
    const read = () => fs.readFileSync(path.join(folder, 'app.jsx'), 'utf8');
    expect(run(folder, ['migrate', '--write']).stderr).to.include('"reactCompiler"');
    expect(read()).to.equal(source);
    writeFiles(folder, next('export default {};'));
    run(folder, ['migrate', '--write']);
    expect(read()).not.to.include('eslint-disable');
  });
});
