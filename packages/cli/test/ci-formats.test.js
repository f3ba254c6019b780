import path from 'node:path';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { run } from '../../../test/support/cli.js';
import { makeProject, writeFiles } from '../../../test/support/project.js';
import { FAULTY } from '../../../test/support/samples.js';

const TWICE = `import { useEffect } from 'react';
export function App({ id }) {
  useEffect(() => { String(id); }, []);
  useEffect(() => { String(id); }, []);
}
`;
const ODD_TEXT = `import { useEffect } from 'react';
export function App() { useEffect(() => {}, ['<a>&"]]>\u0001\u001b\uFFFF${'😀'.repeat(40)}']); }
`;
const ODD_NAME = 'odd <&">\n.tsx';

describe('formats for CI', () => {
  let folder;
  before(() => {
    folder = makeProject({
      'src/a.tsx': TWICE,
      'src/b.tsx': TWICE,
      'src/broken.ts': 'if (',
      'src/clean.ts': '',
      [`src/${ODD_NAME}`]: ODD_TEXT,
    });
  });
  const print = (format, cwd = folder) => run(cwd, ['check', '--format', format]).stdout;

  it("gitlab has the fields that GitLab requires, with paths from the repository's root", () => {
    const issues = JSON.parse(print('gitlab', path.join(folder, 'src')));
    expect(issues.map(({ severity }) => severity)).to.eql([
      'minor',
      'minor',
      'minor',
      'minor',
      'critical',
      'minor',
    ]);
    expect(issues[0]).to.deep.include({
      check_name: 'stable-hooks/exhaustive-deps',
      location: { path: 'src/a.tsx', lines: { begin: 3, end: 3 } },
    });
    expect(issues[0].description).to.include("'id'");
  });

  it('gitlab has fingerprints that are unique, and survive moved lines', () => {
    const fingerprints = () => JSON.parse(print('gitlab')).map(({ fingerprint }) => fingerprint);
    const before = fingerprints();
    expect(new Set(before).size).to.equal(6);
    writeFiles(folder, { 'src/b.tsx': `\n\n${TWICE.replaceAll('{ S', '{\n S')}` });
    expect(fingerprints()).to.eql(before);
  });

  it('junit is well formed for any text, and its counts add up', () => {
    const { document } = new JSDOM(print('junit'), { contentType: 'text/xml' }).window;
    const all = (selector) => [...document.querySelectorAll(selector)];
    const totals = ['tests', 'failures', 'errors'].map((key) => +document.documentElement.getAttribute(key));
    expect(totals).to.eql([7, 5, 1]);
    expect(['testcase', 'failure', 'error'].map((tag) => all(tag).length)).to.eql(totals);
    expect(new Set(all('testcase').map((each) => each.getAttribute('name'))).size).to.equal(7);
    expect(all('failure').at(-1).textContent).to.include('odd <&">').and.include('<a>&"]]>');
  });

  it('concise has one line for each finding, and no other', () => {
    const lines = print('concise').split('\n');
    expect(lines.pop()).to.equal('');
    expect(lines).to.have.length(6);
    for (const line of lines)
      expect(line).to.match(/^src\/.+:\d+:\d+: (warning|error): .+ \[stable-hooks\/[\w-]+\]$/);
  });
});

describe('a list of files from lint-staged', () => {
  let folder;
  const OTHERS = { 'a.css': '', 'README.md': '', 'app/[id]/data.json': '{}' };
  before(() => {
    folder = makeProject({
      ...OTHERS,
      'stable-hooks.config.json': { ignores: ['app.tsx'] },
      ...FAULTY,
      'app/[id]/page.tsx': TWICE,
      'app/i/page.tsx': TWICE,
    });
  });
  const checkNamed = (...names) => run(folder, ['check', ...names.map((name) => path.join(folder, name))]);

  it('may have other kinds of file, ignored files, and brackets in names', () => {
    const { status, stdout } = checkNamed(...Object.keys(OTHERS), 'app.tsx', 'app/[id]/page.tsx');
    expect(status).to.equal(1);
    expect(stdout).to.include('app/[id]/page.tsx:3').and.include('2 warnings in 1 file.');
  });

  it('passes with no source file in it', () => {
    expect(checkNamed(...Object.keys(OTHERS))).to.include({ status: 0, stdout: 'No problems in 0 files.\n' });
  });

  it('may not name what does not exist', () => {
    expect(checkNamed('a.css', 'gone.css').status).to.equal(2);
  });
});
