import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { check, run } from '../../../test/support/cli.js';
import { FIXTURES, ROOT } from '../../../test/support/markers.js';
import { COMPILER_OPTIONS, makeProject, writeFiles } from '../../../test/support/project.js';

const IMPORTS = "import { useCallback, useMemo, useRef, useState } from 'react';\n";
const REF_HOOK = 'export function useBox() { return useRef(0); }\n';

function annotated(content) {
  const folder = makeProject({ 'hooks.ts': content });
  expect(run(folder, ['annotate', '--write']).status).to.equal(0);
  expect(run(folder, ['annotate', '--check'])).to.include({ status: 0, stdout: '' });
  expect(run(folder, ['check']).status).to.equal(0);
  return fs.readFileSync(path.join(folder, 'hooks.ts'));
}

describe('stable-hooks annotate', () => {
  it('shows a diff and changes nothing; --check fails', () => {
    const folder = makeProject({
      'hooks.ts': `${IMPORTS}${REF_HOOK}function usePrivate() { return useRef(0); }\n`,
    });
    const { status, stdout } = run(folder, ['annotate']);
    expect(status).to.equal(0);
    expect(stdout.match(/^\+.*/gm)).to.eql(['+++ b/hooks.ts', '+/** @react-hook true */']);
    expect(run(folder, ['annotate', '--check']).status).to.equal(1);
  });

  const comments = {
    '/** A box. */\n': '/**\n * A box.\n * @react-hook true\n */\n',
    '/**\n * A box.\n * @returns it\n */\n': '/**\n * A box.\n * @returns it\n * @react-hook true\n */\n',
    '// eslint-disable-next-line no-console\n':
      '/** @react-hook true */\n// eslint-disable-next-line no-console\n',
  };
  for (const [before, after] of Object.entries(comments)) {
    it(`writes a tag around ${JSON.stringify(before)}`, () => {
      expect(String(annotated(IMPORTS + before + REF_HOOK))).to.equal(IMPORTS + after + REF_HOOK);
    });
  }

  for (const encoding of ['utf8', 'utf16le']) {
    it(`keeps CRLF and the byte-order mark in ${encoding}`, () => {
      const saved = (text) =>
        Buffer.from(`\uFEFF// 🎣\n${IMPORTS}${text}`.replaceAll('\n', '\r\n'), encoding);
      expect(annotated(saved(REF_HOOK))).to.eql(saved(`/** @react-hook true */\n${REF_HOOK}`));
    });
  }

  it('refuses a file that writing would damage', () => {
    const bytes = Buffer.from(`// caf\u00e9\n${IMPORTS}${REF_HOOK}`, 'latin1');
    const folder = makeProject({ 'hooks.ts': bytes });
    expect(run(folder, ['annotate', '--write']).status).to.equal(2);
    expect(fs.readFileSync(path.join(folder, 'hooks.ts'))).to.eql(bytes);
  });

  it('does not vouch for a function member that is not proved', () => {
    const hook =
      'export function useApi() { return useMemo(() => { const api = { run() {} }; setTimeout(() => { api.run = () => {}; }); return api; }, []); }\n';
    expect(String(annotated(IMPORTS + hook))).to.include('@react-hook true\n * @react-hook { run: false }');
  });

  for (const [name, scenarioNames] of Object.entries({
    inferred: /^untagged-hook-/,
    proofs: /^hook-result-|^hook-returns-a-value-made-once$|^effect-wrapper-forwards-/,
  })) {
    it(`gives the consumer of a built and packed library its tags, and never more than its source (${name})`, () => {
      const read = (file) => fs.readFileSync(path.join(FIXTURES, 'cases', file), 'utf8');
      const scenarios = fs
        .readdirSync(path.join(FIXTURES, 'cases'))
        .filter((each) => scenarioNames.test(each));
      expect(scenarios).not.to.be.empty;
      const hooks = Object.fromEntries(scenarios.map((each) => [`${each}.ts`, read(`${each}/hooks.ts`)]));
      const componentsImporting = (folder) =>
        Object.fromEntries(
          scenarios.map((each) => [
            `components/${each}.tsx`,
            read(`${each}/component.tsx`).replace('./hooks', `${folder}/${each}`),
          ]),
        );
      const shared = {
        'globals.d.ts': read('globals.d.ts'),
        'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, lib: ['es2022', 'dom'] } },
      };
      const library = makeProject({
        ...shared,
        'package.json': { name: 'kit', version: '1.0.0', files: ['out'] },
        ...hooks,
      });
      const missingFrom = (folder) =>
        check(folder, 'components')
          .flatMap(({ filePath, messages }) =>
            messages.map((each) => ({ ...each, file: path.basename(filePath) })),
          )
          .filter(({ messageId }) => messageId === 'missing')
          .flatMap(({ file, line, message }) =>
            message
              .split('. ')[0]
              .match(/'[^']+'/g)
              .map((each) => `${file}:${line} ${each}`),
          );
      const fromPackage = () => {
        execFileSync(path.join(ROOT, 'node_modules/.bin/tsc'), ['--declaration', '--outDir', 'out'], {
          cwd: library,
        });
        execFileSync('npm', ['pack', '--silent'], { cwd: library });
        const consumer = makeProject({
          ...shared,
          ...componentsImporting('kit/out'),
        });
        writeFiles(consumer, { 'node_modules/kit/.keep': '' });
        execFileSync('tar', ['-xzf', path.join(library, 'kit-1.0.0.tgz'), '--strip-components=1'], {
          cwd: path.join(consumer, 'node_modules/kit'),
        });
        return missingFrom(consumer);
      };

      const fromSource = missingFrom(makeProject({ ...shared, ...hooks, ...componentsImporting('..') }));
      run(library, ['annotate', '--write']);
      const packed = fromPackage();
      // A tag cannot say that a missing array means an empty one.
      expect(packed).to.include.members(
        fromSource.filter((each) => name === 'inferred' || !each.endsWith("'id'")),
      );
      expect(packed.join()).not.to.match(
        name === 'inferred' ? /flip|restart|notify|home|registry/ : /'(spread|first|bump|filled|noop|inline)/,
      );
    });
  }
});
