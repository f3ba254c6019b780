// Every entry of the catalogue must be found through the types that its library really ships.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { check, COMPILERS } from '../../../test/support/cli.js';
import { mismatchesIn } from '../../../test/support/markers.js';
import { COMPILER_OPTIONS, makeProject, writeFiles } from '../../../test/support/project.js';
import { PACKAGE, SCENARIOS } from './support/catalogue.js';
import { probeFile } from './support/probes.js';
import { INSTALL, subjects } from './support/subjects.js';

/** Other rules have their own say about these calls. */
function dependencyReports(folder, ...args) {
  return check(folder, ...args).map((result) => ({
    ...result,
    messages: result.messages.filter(({ ruleId }) => !/no-unstable-deps|effect-events/.test(ruleId)),
  }));
}

describe('the catalogue, linted', () => {
  const isPinned = INSTALL === PACKAGE;
  const scratch = path.join(INSTALL, '.scratch', String(process.pid));
  after(() => fs.rmSync(scratch, { recursive: true, force: true }));

  const runs = [...COMPILERS.map((compiler) => [compiler, 'fixed']), ['native', 'may-change']];
  for (const [compiler, providers] of runs) {
    it(`excuses what it should, with ${providers} providers on the ${compiler} compiler`, () => {
      const folder = path.join(scratch, `${compiler}-${providers}`);
      const files = subjects.map((subject) => ({
        name: `${subject.name}.tsx`,
        ...probeFile(subject, providers),
      }));
      writeFiles(folder, {
        '.git/HEAD': '',
        'package.json': { name: 'app', type: 'module', 'stable-hooks': { providers } },
        'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, lib: ['es2022', 'dom'] } },
        'support.ts': fs.readFileSync(path.join(SCENARIOS, 'support.ts')),
        ...Object.fromEntries(files.map(({ name, text }) => [name, text])),
      });
      if (isPinned && providers === 'fixed')
        fs.cpSync(path.join(PACKAGE, 'fixtures'), folder, { recursive: true });

      const results = dependencyReports(folder, '--compiler', compiler);
      expect(mismatchesIn(folder, results)).to.eql([]);
      for (const { name, phrases } of files) {
        const result = results.find(({ filePath }) => filePath === path.join(folder, name));
        for (const [line, phrase] of phrases)
          expect(result.messages.find((message) => message.line === line).message).to.include(phrase);
      }
    });
  }

  if (!isPinned) return;

  for (const [version, isExcused] of [
    ['4.36.1', false],
    ['5.0.0', true],
    ['6.0.0', false],
  ]) {
    it(`${isExcused ? 'speaks for' : 'says nothing of'} TanStack Query ${version}`, () => {
      const folder = makeProject({
        'node_modules/@tanstack/react-query/package.json': { name: '@tanstack/react-query', version },
        'node_modules/@tanstack/react-query/index.d.ts':
          'export declare function useQuery(): { refetch: () => void };',
        'app.tsx': `
          import { useQuery } from '@tanstack/react-query';
          import { useEffect } from 'react';
          export function App() {
            const { refetch } = useQuery();
            useEffect(() => refetch(), []);
          }`,
      });
      expect(dependencyReports(folder).flatMap(({ messages }) => messages)).to.have.length(isExcused ? 0 : 1);
    });
  }
});
