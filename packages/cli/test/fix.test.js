import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { check, COMPILERS, run } from '../../../test/support/cli.js';
import { makeProject } from '../../../test/support/project.js';

const OURS = 'stable-hooks/exhaustive-deps';
const app = (body) => `import { useEffect, useMemo, useRef } from 'react';
const LIMIT = 1;
let counter = 0;
const useWatch = (run, keys) => useEffect(run, keys);
export function App({ id, name }) {
  const box = useRef(counter++);
${body}
}
`;
const effect = (deps, reads = 'id') => `  useEffect(() => { String([${reads}]); }, [${deps}]);`;
const DUPLICATE = app(effect('id, id'));
const FIXED = app(effect('id'));
const UNUSED = '--report-unused-suppressions';
const read = (folder, name = 'app.jsx') => fs.readFileSync(path.join(folder, name), 'utf8');

/** Each case is a file of one project: its body before, its body after, and the reports that are left. */
function describeCases(args, cases, settings = {}) {
  describe(`check ${args.join(' ')}, with the settings ${JSON.stringify(settings)}`, () => {
    const names = Object.keys(cases);
    let folder, results;
    before(() => {
      const sources = names.map((name, index) => [`${index}.jsx`, app(cases[name][0])]);
      folder = makeProject({ 'stable-hooks.config.json': settings, ...Object.fromEntries(sources) });
      results = check(folder, ...args);
    });
    for (const [index, name] of names.entries()) {
      it(name, () => {
        const [body, after = body, ...left] = cases[name];
        expect(read(folder, `${index}.jsx`)).to.equal(app(after));
        const { messages } = results.find(({ filePath }) => path.basename(filePath) === `${index}.jsx`);
        expect(messages.map(({ messageId }) => messageId)).to.eql(left);
      });
    }
    it('reports the same on a second run, which edits nothing', () => {
      const { stdout, stderr } = run(folder, ['check', '--format', 'json', ...args]);
      expect([JSON.parse(stdout), stderr]).to.eql([results, '']);
    });
  });
}

for (const compiler of COMPILERS) {
  describeCases(
    ['--fix', '--compiler', compiler],
    {
      'makes edits that overlap': [
        effect("id, 'a', id, 2, LIMIT, box", 'id, box'),
        effect('id').replace('[id]); }', '[id, box]); }'),
      ],
      'removes a needless name from a comment': [
        `  // @react-hook omit(id, name) - why\n${effect('')}`,
        `  // @react-hook omit(id) - why\n${effect('')}`,
      ],
      'adds no dependency': [effect(''), undefined, 'missing'],
      'keeps what makes a memo run again': ['  useMemo(() => id, [id, name]);', undefined, 'unnecessary'],
      "keeps a module's variable": [effect('id, counter'), undefined, 'unnecessary'],
      'keeps a regular expression': [effect('id, /a/'), undefined, 'literalElement'],
      'keeps a literal that was meant as a name': [effect("'id'"), undefined, 'missing', 'literalElement'],
      'keeps the array of a custom hook': [
        '  useWatch(() => { String(id); }, [id, id]);',
        undefined,
        'duplicate',
      ],
      'leaves what is suppressed': [`${effect('id, id')} // eslint-disable-line ${OURS}`],
      'leaves an unused suppression': [`${effect('id')} // eslint-disable-line ${OURS}`],
    },
    {
      rules: {
        'exhaustive-deps': [
          'warn',
          { reportStableDeps: true, enableDangerousAutofixThisMayCauseInfiniteLoops: true },
        ],
      },
    },
  );
}

describeCases(['--fix-suggestions'], {
  'applies each first suggestion, and the safe fixes': [
    `${effect('1')}\n${effect('id', 'id, name')}`,
    `${effect('id')}\n${effect('id, name', 'id, name')}`,
  ],
  'mends what a suggestion brings to light': [
    '  const query = { id };\n  useEffect(() => { String([query, name]); }, [query]);',
    '  const query = useMemo(() => ({ id }), [id]);\n  useEffect(() => { String([query, name]); }, [name, query]);',
  ],
  'reports what has no suggestion': [effect('id, name + 1'), undefined, 'complexElement'],
});

describeCases(
  ['--fix', UNUSED],
  {
    'removes an unused comment': [
      `  // eslint-disable-next-line ${OURS} -- why\n${effect('id')}`,
      effect('id'),
    ],
    'keeps the names that serve, and those of other tools': [
      `${effect('')} // eslint-disable-line stable-hooks/effect-events, ${OURS}, no-new`,
      `${effect('')} // eslint-disable-line ${OURS}, no-new`,
    ],
    'removes both ends of a region': [
      `  /* eslint-disable ${OURS} */\n${effect('id')}\n  /* eslint-enable ${OURS} */`,
      effect('id'),
    ],
    'keeps the end of a region that another comment starts': [
      `  /* eslint-disable no-new */\n  /* eslint-disable ${OURS} */\n  /* eslint-enable */`,
      '  /* eslint-disable no-new */\n  /* eslint-enable */',
    ],
    "leaves React's comments": [`  // eslint-disable-next-line react-hooks/exhaustive-deps\n${effect('id')}`],
    'leaves those for a rule that is off': [
      `${effect('id')} // eslint-disable-line stable-hooks/no-unstable-deps`,
    ],
    'leaves one that React Compiler would start to react to': [
      `  // eslint-disable-next-line ${OURS}, react-hooks/rules-of-hooks\n${effect('id')}`,
      undefined,
      'unusedSuppression',
    ],
    'keeps a literal that stops React Compiler': [
      '  useMemo(() => id, [id, 1]);',
      undefined,
      'literalElement',
    ],
  },
  { reactCompiler: true, rules: { 'no-unstable-deps': 'off' } },
);

describe(`check ${UNUSED}`, () => {
  it('reports in every format, also in a file with no hooks, and past the cache', () => {
    const folder = makeProject({
      'app.js': 'export {}; // eslint-disable-line stable-hooks/no-unstable-deps\n',
    });
    expect(run(folder, ['check', '--cache']).status).to.equal(0);
    for (const format of ['pretty', 'json', 'sarif', 'github', 'gitlab', 'junit', 'concise']) {
      const { status, stdout } = run(folder, ['check', '--cache', UNUSED, '--format', format]);
      expect(status).to.equal(1);
      expect(stdout).to.include('This suppression of stable-hooks/no-unstable-deps silences nothing.');
    }
  });
});

describe('check --fix, on disk', () => {
  it('keeps encodings, line ends, modes and links', () => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const ways = [
      (text) => Buffer.from(`\uFEFF${text}`.replaceAll('\n', '\r\n')),
      utf16,
      (text) => utf16(text).swap16(),
    ];
    const before = app(`  // 🎣\n  // @react-hook omit(name)\n${effect('id, id')}`);
    const folder = makeProject(Object.fromEntries(ways.map((save, index) => [`${index}.jsx`, save(before)])));
    fs.chmodSync(path.join(folder, '0.jsx'), 0o751);
    fs.symlinkSync('1.jsx', path.join(folder, 'link.jsx'));
    expect(run(folder, ['check', '--fix']).status).to.equal(0);
    for (const [index, save] of ways.entries())
      expect(fs.readFileSync(path.join(folder, `${index}.jsx`))).to.eql(
        save(app(`  // 🎣\n${effect('id')}`)),
      );
    expect(fs.statSync(path.join(folder, '0.jsx')).mode & 0o777).to.equal(0o751);
    expect(fs.readlinkSync(path.join(folder, 'link.jsx'))).to.equal('1.jsx');
  });

  it('names a file that it must not write, reports its findings, and fixes the others', () => {
    const latin = Buffer.from(`// caf\xe9\n${DUPLICATE}`, 'latin1');
    const folder = makeProject({ 'app.jsx': DUPLICATE, 'locked.jsx': DUPLICATE, 'latin.jsx': latin });
    fs.chmodSync(path.join(folder, 'locked.jsx'), 0o444);
    const { status, stdout, stderr } = run(folder, ['check', '--fix']);
    expect([status, read(folder), read(folder, 'locked.jsx')]).to.eql([1, FIXED, DUPLICATE]);
    expect(fs.readFileSync(path.join(folder, 'latin.jsx'))).to.eql(latin);
    expect(stderr)
      .to.match(/locked\.jsx .*read-only/)
      .and.match(/latin\.jsx is neither/);
    expect(stdout).to.include('2 warnings');
  });

  it('fixes only its shard, whatever the cache holds', () => {
    const folder = makeProject({ 'app.jsx': DUPLICATE, 'other.jsx': DUPLICATE });
    const status = (...more) => run(folder, ['check', '--cache', '--shard', '1/2', ...more]).status;
    expect([status(), status('--fix'), status()]).to.eql([1, 0, 0]);
    expect([read(folder), read(folder, 'other.jsx')]).to.eql([FIXED, DUPLICATE]);
  });

  it('leaves what the baseline covers', () => {
    const folder = makeProject({ 'old.jsx': DUPLICATE });
    run(folder, ['baseline']);
    fs.writeFileSync(path.join(folder, 'app.jsx'), DUPLICATE);
    expect(run(folder, ['check', '--fix']).status).to.equal(0);
    expect([read(folder), read(folder, 'old.jsx')]).to.eql([FIXED, DUPLICATE]);
  });

  it('refuses to watch', () => {
    const { status, stderr } = run(makeProject({ 'app.jsx': DUPLICATE }), ['check', '--fix', '--watch']);
    expect([status, stderr.includes('--watch')]).to.eql([2, true]);
  });
});
