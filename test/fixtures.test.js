// Every fixture, through every front end and both compilers.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect } from 'chai';
import stableHooks from 'stable-hooks/eslint';
import { check, summarize } from './support/cli.js';
import { FIXTURES, mismatchesIn, ROOT } from './support/markers.js';
import { eslintIn, makeProject, TYPED, UNTYPED } from './support/project.js';

for (const [name, target] of [
  ['cases', '.'],
  ['example-app', 'src'],
]) {
  describe(`fixtures/${name}`, () => {
    const folder = path.join(FIXTURES, name);
    let results;
    before(() => (results = check(folder, target, '--compiler', 'native')));

    it('gets the reports that its markers expect', () => {
      expect(results.flatMap(({ messages }) => messages)).not.to.be.empty;
      expect(mismatchesIn(folder, results)).to.eql([]);
    });

    it('gets the same from the classic compiler', () => {
      expect(check(folder, target, '--compiler', 'classic')).to.eql(results);
    });

    for (const [mode, languageOptions] of Object.entries({ typed: TYPED, untyped: UNTYPED })) {
      it(`gets the same from ${mode} ESLint`, async () => {
        const linted = await eslintIn(folder, { languageOptions }).lintFiles(target);
        expect(summarize(linted, folder)).to.eql(summarize(results, folder));
      });
    }

    it('gets the same from oxlint', () => {
      const config = {
        jsPlugins: [path.join(ROOT, 'dist/eslint.cjs')],
        categories: { correctness: 'off' },
        rules: stableHooks.configs.recommended.rules,
      };
      const args = [
        '--config',
        path.join(makeProject({ 'oxlint.json': config }), 'oxlint.json'),
        '--format',
        'json',
        target,
      ];
      const { stdout } = spawnSync(path.join(ROOT, 'node_modules/.bin/oxlint'), args, {
        cwd: folder,
        encoding: 'utf8',
      });
      const theirs = JSON.parse(stdout).diagnostics.map(
        ({ filename, message, labels }) => `${filename}:${labels[0]?.span.line} ${message}`,
      );
      const ours = results.flatMap(({ filePath, messages }) =>
        messages.map(({ line, message }) => `${path.relative(folder, filePath)}:${line} ${message}`),
      );
      expect(theirs.sort()).to.eql(ours.sort());
    });
  });
}
