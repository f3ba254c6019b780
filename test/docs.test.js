// The manual's examples are linted, and its links followed, so that neither can drift.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { check, run } from './support/cli.js';
import { FIXTURES, ROOT } from './support/markers.js';
import { COMPILER_OPTIONS, makeProject } from './support/project.js';

const docs = fs
  .readdirSync(path.join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...docs.map((name) => `docs/${name}`)].map((name) => ({
  name,
  text: fs.readFileSync(path.join(ROOT, name), 'utf8'),
}));
const blocks = pages.flatMap(({ name, text }) =>
  [...text.matchAll(/^```(\w+) ?(\w*)\n([^]*?)^```/gm)].map(([, language, label, code], index) => ({
    page: name,
    language,
    label,
    code,
    file: `${path.parse(name).name}${index}.${language}`,
  })),
);

describe('the manual', () => {
  const examples = blocks.filter(({ language }) => language === 'tsx' || language === 'jsx');
  let results;
  before(() => {
    const files = Object.fromEntries(examples.map(({ file, code }) => [file, code]));
    results = check(
      makeProject({
        ...files,
        'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, lib: ['es2022', 'dom'] } },
      }),
    );
  });

  for (const { page, label, code, file } of examples) {
    it(`${file} is ${label || 'reported where it says'}`, () => {
      const { messages } = results.find(({ filePath }) => path.basename(filePath) === file);
      const rule = page.includes('rules/') ? path.parse(page).name : 'exhaustive-deps';
      const marked = code
        .split('\n')
        .flatMap((line, index) => (line.includes('// reported') ? [index + 1] : []));
      if (label === 'incorrect')
        expect(messages.map(({ ruleId }) => ruleId)).to.eql([`stable-hooks/${rule}`]);
      else expect(messages.map(({ line }) => line)).to.eql(marked);
    });
  }

  for (const { code, file } of blocks.filter(({ label }) => label === 'settings')) {
    it(`${file} is a valid config`, () => {
      expect(run(makeProject({ 'stable-hooks.config.json': code, 'a.ts': '' }), ['check'])).to.include({
        status: 0,
        stderr: '',
      });
    });
  }

  for (const { code, file } of blocks.filter(({ language }) => language === 'console')) {
    it(`${file} is what the command prints in the example app`, () => {
      const [command, ...output] = code.split('\n');
      expect(run(path.join(FIXTURES, 'example-app'), command.split(' ').slice(3)).stdout).to.equal(
        output.join('\n'),
      );
    });
  }

  it('links only to pages and headings that exist', () => {
    const anchorsIn = (file) =>
      [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = pages.flatMap(({ name, text }) =>
      [...text.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, target, anchor]) => {
        const file = path.join(ROOT, target ? path.join(path.dirname(name), target) : name);
        return fs.existsSync(file) && (!anchor || anchorsIn(file).includes(anchor))
          ? []
          : [`${name}: ${link}`];
      }),
    );
    expect(broken).to.eql([]);
  });
});
