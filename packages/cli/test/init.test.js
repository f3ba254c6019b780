import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import { run } from '../../../test/support/cli.js';
import { ROOT } from '../../../test/support/markers.js';
import { makeProject, writeFiles } from '../../../test/support/project.js';

/** React's rule reports both effects, and ours only the one on line 6. */
const APP = `import { useEffect, useRef } from 'react';
const useBox = () => useRef(0);
export function App({ id }) {
  const box = useBox();
  useEffect(() => { console.log(box); }, []);
  useEffect(() => { console.log(id); }, []);
  return null;
}
`;
const SUPPRESSED = APP.replace(
  '  useEffect(() => { console.log(id)',
  '  // eslint-disable-next-line react-hooks/exhaustive-deps\n$&',
);

const read = (cwd, name) => fs.readFileSync(path.join(cwd, name), 'utf8');
const tool = (cwd, name, ...args) =>
  spawnSync(path.join(ROOT, 'node_modules/.bin', name), args, { cwd, encoding: 'utf8' });

function oxlintReports(cwd) {
  const { stdout } = tool(cwd, 'oxlint', '--format', 'json');
  return JSON.parse(stdout)
    .diagnostics.filter(({ code }) => /dep|rules-of-hooks/.test(code))
    .map(({ filename, labels, code, severity }) => `${filename}:${labels[0].span.line} ${severity} ${code}`)
    .sort();
}

/** Switches a new project, and makes sure that a second run changes nothing. */
function switched(files, status = 0) {
  const cwd = makeProject({ 'app.js': APP, ...files });
  const { stderr, ...first } = run(cwd, ['init', '--write']);
  expect(first.status, stderr).to.equal(status);
  expect(run(cwd, ['init'])).to.include({ stdout: '', status });
  return { cwd, stderr };
}

describe('init', () => {
  it('shows a diff of configs and comments that git can apply, and writes nothing', () => {
    const files = { 'app.js': SUPPRESSED, '.oxlintrc.json': '{\n  "plugins": ["react"]\n}\n' };
    const cwd = makeProject(files);
    const { stdout } = run(cwd, ['init']);
    for (const name in files) expect(read(cwd, name)).to.equal(files[name]);
    fs.rmdirSync(path.join(cwd, '.git'));
    spawnSync('git', ['init', '-q'], { cwd });
    spawnSync('git', ['apply'], { cwd, input: stdout });
    const written = switched(files).cwd;
    for (const name in files)
      expect(read(cwd, name)).to.equal(read(written, name)).and.include('stable-hooks/');
  });

  it('keeps --narrow in the command that it advises', () => {
    const { stderr } = run(makeProject({ 'app.js': APP, '.oxlintrc.json': {} }), ['init', '--narrow']);
    expect(stderr).to.include('init --narrow --write --baseline');
  });

  describe('with oxlint', () => {
    it('keeps comments, line ends and rules-of-hooks, and turns off every rule about arrays', () => {
      const config = `{
  // ours
  "plugins": ["react"],
  "categories": { "suspicious": "warn" },
  "rules": {
    "react/rules-of-hooks": "error" // keep
  },
}
`.replaceAll('\n', '\r\n');
      const { cwd } = switched({
        '.oxlintrc.json': config,
        'if.js': "import { useId } from 'react';\nexport function A({ a }) { if (a) useId(); }",
      });
      const text = read(cwd, '.oxlintrc.json');
      expect(text)
        .to.include('// ours')
        .and.include('"error", // keep\r\n    "react/exhaustive-deps": "off",\r\n');
      expect(text).not.to.match(/[^\r]\n/);
      expect(oxlintReports(cwd)).to.eql([
        'app.js:6 warning stable-hooks(exhaustive-deps)',
        'if.js:2 error react-hooks(rules-of-hooks)',
      ]);
    });

    it('keeps levels, options and exemptions, through overrides and nested configs', () => {
      const { cwd } = switched({
        'base.json': { overrides: [{ files: ['*.js'], plugins: ['react'] }] },
        '.oxlintrc.json': {
          extends: ['./base.json'],
          overrides: [
            { files: ['old.js'], rules: { 'react/exhaustive-deps': 'off' } },
            {
              files: ['later.js'],
              rules: { 'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useLater' }] },
            },
          ],
        },
        'old.js': APP,
        'later.js': 'export function A({ id }) { useLater(() => id, []); }',
        'inherits/.oxlintrc.json': { extends: ['../base.json'], rules: { 'exhaustive-deps': 'error' } },
        'inherits/app.js': APP,
        'alone/.oxlintrc.json': { plugins: ['react'], categories: { correctness: 'error' }, jsPlugins: [] },
        'alone/app.js': APP,
      });
      expect(oxlintReports(cwd)).to.eql([
        'alone/app.js:6 error stable-hooks(exhaustive-deps)',
        'app.js:6 warning stable-hooks(exhaustive-deps)',
        'inherits/app.js:6 error stable-hooks(exhaustive-deps)',
        'later.js:1 error stable-hooks(exhaustive-deps)',
      ]);
    });

    it("adds our rules to the comments that stay for React Compiler, after React's", () => {
      const rule = 'react-hooks/exhaustive-deps';
      const effect = 'useEffect(() => { console.log(id); }, []);';
      const region = (names) => `import { useEffect } from 'react';
export function App({ id }) {
  /* eslint-disable ${names} -- why */
  ${effect}
  /* eslint-enable ${names} */
  ${effect}
}`;
      const { cwd } = switched({
        'package.json': { scripts: { lint: 'oxlint' } },
        'stable-hooks.config.json': { reactCompiler: true },
        'app.js': SUPPRESSED,
        'region.js': region(rule),
      });
      const both = `${rule}, stable-hooks/exhaustive-deps`;
      expect(read(cwd, 'app.js')).to.equal(SUPPRESSED.replace(rule, both));
      expect(read(cwd, 'region.js')).to.equal(region(both));
      expect(oxlintReports(cwd)).to.eql(['region.js:6 warning stable-hooks(exhaustive-deps)']);
      expect(run(cwd, ['migrate', '--narrow']).stdout).to.equal('');

      writeFiles(cwd, { 'app.js': SUPPRESSED });
      expect(run(cwd, ['migrate']).stdout).to.include(both);
    });

    it('starts a config, with no rule that the installed version would reject', () => {
      const { cwd } = switched({
        'package.json': { scripts: { lint: 'oxlint' } },
        'node_modules/oxlint/configuration_schema.json': { properties: { jsPlugins: {} } },
      });
      expect(read(cwd, '.oxlintrc.json')).not.to.include('memo-dependencies');
      expect(oxlintReports(cwd)).to.eql(['app.js:6 warning stable-hooks(exhaustive-deps)']);
    });

    it('edits oxlint.config.ts in its own style, and does not run it', () => {
      const start =
        "import { defineConfig } from 'oxlint';\nthrow 1;\nconst config = defineConfig({\n\trules: {\n";
      const end = '});\nexport default config;\n';
      const { cwd } = switched({
        'oxlint.config.ts': `${start}\t\t'react/exhaustive-deps': 2,\n\t},\n${end}`,
      });
      expect(read(cwd, 'oxlint.config.ts')).to.equal(`${start}\t\t'react/exhaustive-deps': 'off',
\t\t'react/memo-dependencies': 'off',
\t\t'react/exhaustive-effect-dependencies': 'off',
\t\t'stable-hooks/valid-contracts': 'error',
\t\t'stable-hooks/effect-events': 'error',
\t\t'stable-hooks/exhaustive-deps': 2,
\t\t'stable-hooks/no-unstable-deps': 2,
\t},
\tjsPlugins: ['stable-hooks/eslint'],
${end}`);
    });
  });

  describe('with ESLint', () => {
    const IMPORT = "import stableHooks from 'stable-hooks/eslint';";
    const shapes = {
      'an array': [
        'js',
        '// Why.\n/** @type {any} */\nexport default [];\n',
        `// Why.\n${IMPORT}\n\n/** @type {any} */\nexport default stableHooks.switchOver([]);\n`,
      ],
      'a variable': [
        'mjs',
        'import a from "a" // first\r\nconst all = [a]\r\nexport default all\r\n',
        'import a from "a" // first\r\nimport stableHooks from "stable-hooks/eslint"\r\nconst all = [a]\r\nexport default stableHooks.switchOver(all)\r\n',
      ],
      'a call': [
        'ts',
        "import tseslint from 'typescript-eslint';\n\nexport default tseslint.config(\n  {},\n); // end\n",
        `import tseslint from 'typescript-eslint';\n${IMPORT}\n\nconst config = tseslint.config(\n  {},\n); // end\n\nexport default stableHooks.switchOver(config);\n`,
      ],
      'CommonJS, with a name taken': [
        'cjs',
        "const config = require('x');\nmodule.exports = defineConfig([config]);",
        "const config = require('x');\nconst stableHooks = require('stable-hooks/eslint');\nconst baseConfig = defineConfig([config]);\n\nmodule.exports = stableHooks.switchOver(baseConfig);",
      ],
      'a config that has the plugin': [
        'js',
        "import hooks from 'stable-hooks/eslint';\nexport default [hooks.configs.strict];",
        "import hooks from 'stable-hooks/eslint';\nexport default hooks.switchOver([hooks.configs.strict]);",
      ],
    };
    for (const [name, [extension, before, after]] of Object.entries(shapes)) {
      it(`edits ${name}`, () => {
        const file = `eslint.config.${extension}`;
        expect(read(switched({ [file]: before }).cwd, file)).to.equal(after);
      });
    }

    it('reports a mistake once, with oxlint beside it', () => {
      const { cwd } = switched({
        'eslint.config.js': `import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
export default defineConfig([{ files: ['*.js'], extends: [reactHooks.configs.flat.recommended] }]);`,
        '.oxlintrc.json': { plugins: ['react'] },
        'quiet.js': SUPPRESSED,
      });
      const messages = JSON.parse(tool(cwd, 'eslint', '--format', 'json').stdout).flatMap(
        (each) => each.messages,
      );
      expect(messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).to.eql([
        '6 stable-hooks/exhaustive-deps',
      ]);
      expect(oxlintReports(cwd)).to.eql([]);
    });
  });

  it("turns Biome's rule off, keeps its options, and puts check in the lint script", () => {
    const rule = (entry) => ({ linter: { rules: { correctness: { useExhaustiveDependencies: entry } } } });
    const { cwd, stderr } = switched({
      'package.json': { dependencies: { react: '19.0.0' }, scripts: { lint: 'biome lint' } },
      'biome.json': {
        overrides: [
          {
            includes: ['named.js'],
            ...rule({ level: 'error', options: { hooks: [{ name: 'useBox', stableResult: true }] } }),
          },
          { includes: ['domain.js'], linter: { domains: { react: 'all' } } },
          { includes: ['old/**'], ...rule('off') },
        ],
      },
      'named.js': APP,
      'domain.js': APP,
    });
    const biome = tool(cwd, 'biome', 'lint');
    expect(biome.stdout + biome.stderr).to.include('Checked');
    expect(biome.stderr).not.to.include('useExhaustiveDependencies');
    expect(read(cwd, 'biome.json')).to.include('"level":"off","options"');
    expect(JSON.parse(read(cwd, 'package.json')).scripts.lint).to.equal('stable-hooks check && biome lint');
    expect(stderr).to.include('off for old/**');
  });

  it('adds a lint script where there is no linter', () => {
    const { cwd, stderr } = switched({ 'package.json': '{\n\t"name": "app"\n}\n' });
    expect(read(cwd, 'package.json')).to.equal(
      '{\n\t"name": "app",\n\t"scripts": {\n\t\t"lint": "stable-hooks check"\n\t}\n}\n',
    );
    expect(stderr).to.include('1 finding');
  });

  it('records a baseline on request, after which only a new mistake fails', () => {
    const cwd = makeProject({ 'app.js': APP });
    expect(run(cwd, ['init', '--baseline']).stderr).to.include('init --write --baseline');
    expect(run(cwd, ['init', '--write', '--baseline']).stderr).to.include('has 1 entry');
    expect(run(cwd, ['check']).status).to.equal(0);
    writeFiles(cwd, { 'new.js': APP });
    expect(run(cwd, ['check']).status).to.equal(1);
  });

  const byHand = {
    'eslint.config.js': ["export { default } from 'shared';", 'stableHooks.switchOver('],
    'eslint.config.mjs': ['export default [', 'syntax error'],
    'oxlint.config.ts': ['export default { rules: { ...shared } };', '"jsPlugins": ["stable-hooks/eslint"]'],
    '.eslintrc.yml': ['extends: react-app\n', "react-hooks/exhaustive-deps: 'off'"],
  };
  for (const [file, [text, advice]] of Object.entries(byHand)) {
    it(`prints the lines for a ${file} that it cannot edit, and leaves the comments`, () => {
      const { cwd, stderr } = switched({ [file]: text, 'app.js': SUPPRESSED }, 1);
      expect(stderr).to.include(advice);
      expect([read(cwd, file), read(cwd, 'app.js')]).to.eql([text, SUPPRESSED]);
    });
  }

  it("never gives comments our rules' names under an eslintrc, which cannot load them", () => {
    const { cwd } = switched({
      '.eslintrc.json': { rules: { 'react-hooks/exhaustive-deps': 'off' } },
      'app.js': SUPPRESSED,
    });
    expect(read(cwd, 'app.js')).to.equal(SUPPRESSED);
    expect(read(cwd, 'package.json')).to.include('stable-hooks check');
  });

  const refusals = {
    'no package.json': [{ 'package.json': null }, '.'],
    '.oxlintrc.json:1:11: not valid JSON': [{ '.oxlintrc.json': '{"rules": }' }, '.'],
    'Run npx expo lint': [{ 'package.json': { scripts: { lint: 'expo lint' } } }, '.'],
    'Run init in ..': [{ 'eslint.config.js': 'export default [];', 'web/package.json': {} }, 'web'],
  };
  for (const [message, [files, folder]] of Object.entries(refusals)) {
    it(`stops with "${message}"`, () => {
      const { status, stderr } = run(path.join(makeProject({ 'app.js': APP, ...files }), folder), [
        'init',
        '--write',
      ]);
      expect(stderr).to.include(message);
      expect(status).to.equal(2);
    });
  }

  it('writes nothing where the package is not installed', () => {
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'stable-hooks-'));
    writeFiles(cwd, { 'package.json': {}, 'app.js': APP });
    const { stderr } = run(cwd, ['init', '--write']);
    const manifest = read(cwd, 'package.json');
    fs.rmSync(cwd, { recursive: true });
    expect(stderr).to.include('not installed');
    expect(manifest).to.equal('{}');
  });
});
