import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { check, COMPILERS, run } from '../../../test/support/cli.js';
import { ROOT } from '../../../test/support/markers.js';
import { makeProject } from '../../../test/support/project.js';

const REACT = 'react-hooks/exhaustive-deps';
const OURS = 'stable-hooks/exhaustive-deps';
const BIOME = 'lint/correctness/useExhaustiveDependencies';
const app = (body) => `import { useEffect, useMemo } from 'react';
export function App({ id, user, tags = [] }) {
${body.replace(/^(?=.)/gm, '  ')}
}
`;
const EFFECT = 'useEffect(() => { String(id); }, []);';
const BOTH = 'useEffect(() => { String([id, user.name]); }, []);';
const tall = (comment = '') => `useEffect(() => {\n  String(id);\n${comment && `  ${comment}\n`}}, []);`;
const CONSTRUCTED = 'useEffect(() => { String([id, query]); }, [query]);';

const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');
const tool = (name, cwd, ...args) =>
  spawnSync(path.join(ROOT, 'node_modules/.bin', name), args, { cwd, encoding: 'utf8' });

/** Each case is a file of one project: its body before, its body after, and the reports that are left. */
function describeCases(title, cases, { args = [], files = {}, save = (text) => text, first }) {
  describe(title, () => {
    const names = Object.keys(cases);
    let folder, stderr, results;
    before(() => {
      const sources = names.map((name, index) => [`${index}.jsx`, save(app(cases[name][0]))]);
      folder = makeProject({ ...files, ...Object.fromEntries(sources) });
      first?.(folder, names);
      ({ stderr } = run(folder, ['migrate', '--write', ...args]));
      results = check(folder);
    });
    for (const [index, name] of names.entries()) {
      it(name, () => {
        const [body, after = body, { left = [], note } = {}] = cases[name];
        expect(read(folder, `${index}.jsx`), stderr).to.equal(save(app(after)));
        const { messages } = results.find(({ filePath }) => path.basename(filePath) === `${index}.jsx`);
        expect(messages.map(({ messageId }) => messageId)).to.eql(left);
        if (note) expect(stderr).to.match(new RegExp(` ${index}\\.jsx:${note}`));
      });
    }
    it('changes nothing on a second run', () =>
      expect(run(folder, ['migrate', ...args])).to.include({ stdout: '', status: 0 }));
  });
}

const narrowings = {
  'names the values, and keeps the description': [
    `// eslint-disable-next-line ${REACT} -- once\n${BOTH}`,
    `// @react-hook omit(id, user.name) - once\n${BOTH}`,
  ],
  'moves a comment from the array to the call': [
    tall(`// oxlint-disable-next-line ${REACT}`),
    `// @react-hook omit(id)\n${tall()}`,
  ],
  'narrows one that has our name, and names what is not read': [
    `return useMemo(() => id, [user]); // eslint-disable-line ${OURS}`,
    '// @react-hook omit(id) trigger(user)\nreturn useMemo(() => id, [user]);',
  ],
  'names a member that is listed for nothing once its object is omitted': [
    `return useMemo(() => user.find(id), [user.items, id]); // eslint-disable-line ${OURS}`,
    '// @react-hook omit(user) trigger(user.items)\nreturn useMemo(() => user.find(id), [user.items, id]);',
  ],
  "narrows one of ESLint React's": [
    `${EFFECT} // eslint-disable-line @eslint-react/exhaustive-deps`,
    `// @react-hook omit(id)\n${EFFECT}`,
  ],
  'keeps other rules next to their line': [
    `// eslint-disable-next-line ${REACT}, no-new -- why\n${EFFECT}`,
    `// @react-hook omit(id) - why\n// eslint-disable-next-line no-new -- why\n${EFFECT}`,
  ],
  'narrows each call of a region, and no call after it': [
    `/* eslint-disable no-new, ${OURS} -- old */\n${EFFECT}\n${BOTH}\n/* eslint-enable ${OURS} */\n${EFFECT}`,
    `/* eslint-disable no-new -- old */\n// @react-hook omit(id) - old\n${EFFECT}\n// @react-hook omit(id, user.name) - old\n${BOTH}\n${EFFECT}`,
    { left: ['missing'] },
  ],
  'writes one comment where two cover a call': [
    `/* eslint-disable ${OURS} */\n${EFFECT} // eslint-disable-line ${OURS} -- near\n/* eslint-enable */`,
    `// @react-hook omit(id) - near\n${EFFECT}`,
  ],
  'narrows a comment that turns the rule off': [
    `${EFFECT}\n/* eslint ${REACT}: off, no-new: off */`,
    `// @react-hook omit(id)\n${EFFECT}\n/* eslint no-new: off */`,
  ],
  'removes one of ours that covers nothing': [`String(id); // eslint-disable-line ${OURS}`, 'String(id);'],
  'leaves one that covers another kind of report': [
    `useEffect(() => { String(id); }, [...user]); // eslint-disable-line ${OURS}`,
    undefined,
    { note: '3 is not narrowed. It covers another kind' },
  ],
  'leaves one whose narrowing would bring a report, and narrows its neighbour': [
    `const query = { id };\n${EFFECT} // eslint-disable-line ${OURS}\n${CONSTRUCTED} // eslint-disable-line ${OURS}`,
    `const query = { id };\n// @react-hook omit(id)\n${EFFECT}\n${CONSTRUCTED} // eslint-disable-line ${OURS}`,
    { note: "6 is not narrowed. .*'query'" },
  ],
  "leaves one on a hook that only ESLint's options describe": [
    `useMine(() => id, []); // eslint-disable-line ${OURS}\n${EFFECT} // eslint-disable-line ${OURS}`,
    `useMine(() => id, []); // eslint-disable-line ${OURS}\n// @react-hook omit(id)\n${EFFECT}`,
  ],
  'leaves one that names no rule': [`${EFFECT} // eslint-disable-line`],
};
for (const compiler of COMPILERS) {
  describeCases(`migrate --narrow, with the ${compiler} compiler`, narrowings, {
    args: ['--narrow', '--compiler', compiler],
    files: { '.eslintrc.json': { rules: { [REACT]: ['warn', { additionalHooks: 'useMine' }] } } },
    save: (text) => `\uFEFF${text}`.replaceAll('\n', '\r\n'),
  });
}

describeCases(
  'migrate --narrow under React Compiler',
  {
    'leaves a comment that it reacts to': [
      `// eslint-disable-next-line ${REACT}\n${EFFECT}`,
      undefined,
      { note: '3 keeps its suppression' },
    ],
    "narrows one under 'use no memo'": [
      `'use no memo';\n// eslint-disable-next-line ${REACT}\n${EFFECT}`,
      `'use no memo';\n// @react-hook omit(id)\n${EFFECT}`,
    ],
    "leaves one where 'use no memo' is only in a callback": [
      `useEffect(() => {\n'use no memo';\nlog(id);\n// eslint-disable-next-line ${REACT}\n}, []);`,
    ],
    "leaves a region under 'use no memo', since it counts for the whole file": [
      `'use no memo';\n/* eslint-disable ${REACT} */\n${EFFECT}\n/* eslint-enable ${REACT} */`,
    ],
    'leaves both ends of a region': [
      `/* eslint-disable ${REACT} */\n${EFFECT}\n/* eslint-enable ${REACT} */`,
    ],
    'leaves one that it would start to react to': [
      `// eslint-disable-next-line ${OURS}, react-hooks/rules-of-hooks\n${EFFECT}`,
    ],
    'leaves one on a memo': [`return useMemo(() => id, []); // eslint-disable-line ${OURS}`],
    'narrows one that it overlooks': [
      `${EFFECT} // eslint-disable-line ${REACT}`,
      `// @react-hook omit(id)\n${EFFECT}`,
    ],
  },
  { args: ['--narrow'], files: { 'stable-hooks.config.json': { reactCompiler: true } } },
);

const ofBiome = {
  'moves a comment to the line of our report': [
    `// biome-ignore ${BIOME}: once\n${tall()}`,
    tall(`// eslint-disable-next-line ${OURS} -- once`),
  ],
  'omits the dependencies that are named': [
    `// biome-ignore ${BIOME}(id): one\n// biome-ignore ${BIOME}(user.name): two\n${BOTH}`,
    `// @react-hook omit(id, user.name) - one; two\n${BOTH}`,
  ],
  'omits no other': [
    `// biome-ignore ${BIOME}(id): one\n${BOTH}`,
    `// @react-hook omit(id) - one\n${BOTH}`,
    { left: ['missing'] },
  ],
  'makes a trigger of one that is not read': [
    `// biome-ignore ${BIOME}(user): why\nuseMemo(() => id, [id, user]);`,
    '// @react-hook trigger(user) - why\nuseMemo(() => id, [id, user]);',
  ],
  'silences a constructed dependency where we report it': [
    `const query = { id };\n// biome-ignore ${BIOME}(id) ${BIOME}(query): why\n${CONSTRUCTED}`,
    `// eslint-disable-next-line ${OURS} -- why\nconst query = { id };\n// @react-hook omit(id) - why\n${CONSTRUCTED}`,
  ],
  'names the rule that reports now': [
    `/* biome-ignore ${BIOME}: why */\nuseEffect(() => { String(tags); }, [tags]);`,
    '// eslint-disable-next-line stable-hooks/no-unstable-deps -- why\nuseEffect(() => { String(tags); }, [tags]);',
  ],
  'keeps other rules next to their line': [
    `// biome-ignore lint/suspicious/noConsole ${BIOME}: why\n${EFFECT}`,
    `// biome-ignore lint/suspicious/noConsole: why\n${EFFECT} // eslint-disable-line ${OURS} -- why`,
  ],
  'keeps a comment for a whole group': [
    `// biome-ignore lint/correctness: why\n${EFFECT}`,
    `// biome-ignore lint/correctness: why\n${EFFECT} // eslint-disable-line ${OURS} -- why`,
  ],
  'converts a range, and nothing after it': [
    `// biome-ignore-start ${BIOME}: old\n${tall()}\n// biome-ignore-end ${BIOME}: old\n${EFFECT}`,
    `${tall(`// eslint-disable-next-line ${OURS} -- old`)}\n${EFFECT}`,
    { left: ['missing'] },
  ],
  'silences nothing across a blank line': [
    `// biome-ignore ${BIOME}: why\n\n${EFFECT}`,
    `\n${EFFECT}`,
    { left: ['missing'] },
  ],
  'leaves a comment with no reason': [
    `// biome-ignore ${BIOME}\n${EFFECT}`,
    undefined,
    { left: ['missing'] },
  ],
};
describeCases("migrate, on Biome's comments", ofBiome, {
  // What stays reported is what Biome itself reports.
  first(folder, names) {
    const { stdout } = tool('biome', folder, 'lint', `--only=${BIOME.slice(5)}`, '--reporter=github', '.');
    const reported = [...stdout.matchAll(/useExhaustiveDependencies,file=(?:[^,]*\/)?(\d+)\.jsx/g)];
    expect(reported.map(([, index]) => names[index])).to.have.members(
      names.filter((name) => ofBiome[name][2]),
    );
  },
});

it("migrate --narrow converts a comment of Biome's for a whole file, and writes nothing unasked", () => {
  const source = `// biome-ignore-all ${BIOME}: old\n${app(tall())}`;
  const folder = makeProject({ 'app.jsx': source });
  expect(run(folder, ['migrate', '--narrow']).stdout).to.include('+  // @react-hook omit(id) - old');
  expect(read(folder, 'app.jsx')).to.equal(source);
  run(folder, ['migrate', '--narrow', '--write']);
  expect(read(folder, 'app.jsx')).to.equal(app(`// @react-hook omit(id) - old\n${tall()}`));
});

describe('migrate, on eslint-suppressions.json', () => {
  const LIST = 'eslint-suppressions.json';
  const config = (last) => `import reactHooks from 'eslint-plugin-react-hooks';
    import ours from 'stable-hooks/eslint';
    export default [{ files: ['*.jsx'], plugins: { 'react-hooks': reactHooks }, rules: { 'no-new': 2, '${REACT}': 2 } }, ${last}];`;
  const sources = {
    'a.jsx': app(`new Map();\n${EFFECT}\n${BOTH}\nuseEffect(() => { String(tags); }, [tags]);`),
    'b.jsx': `import { useEffect, useId } from 'react';
      export function B() { const id = useId(); ${EFFECT} }`,
  };
  let recorded;
  before(() => {
    const folder = makeProject({ ...sources, 'eslint.config.js': config('') });
    tool('eslint', folder, '--suppress-all');
    recorded = read(folder, LIST);
    expect(JSON.parse(recorded)).to.have.keys('a.jsx', 'b.jsx');
  });

  const outcomes = {
    'ours.configs.switch': {},
    [`ours.configs.switch, { rules: { '${OURS}': 'error' } }`]: { [OURS]: { count: 2 } },
    'ours.configs.switch, ours.configs.strict': {
      [OURS]: { count: 2 },
      'stable-hooks/no-unstable-deps': { count: 1 },
    },
  };
  for (const [last, entries] of Object.entries(outcomes)) {
    it(`leaves ESLint passing under ${last}`, () => {
      const folder = makeProject({ ...sources, [LIST]: recorded, 'eslint.config.js': config(last) });
      run(folder, ['migrate', '--write']);
      expect(JSON.parse(read(folder, LIST))).to.eql({ 'a.jsx': { 'no-new': { count: 1 }, ...entries } });
      const { status, stdout, stderr } = tool('eslint', folder);
      expect(status, stdout + stderr).to.equal(0);
    });
  }

  for (const flags of [[], ['--baseline']]) {
    it(`leaves ESLint passing after ${['init --write', ...flags].join(' ')}`, () => {
      const folder = makeProject({
        ...sources,
        [LIST]: recorded,
        'eslint.config.js': config('').replace(/import ours.*/, ''),
      });
      const switched = run(folder, ['init', '--write', ...flags]);
      expect(OURS in JSON.parse(read(folder, LIST))['a.jsx'], switched.stderr).to.equal(flags.length === 0);
      const { status, stdout, stderr } = tool('eslint', folder, '--max-warnings', '0');
      expect(status, stdout + stderr).to.equal(0);
    });
  }

  it('keeps the entries of files that the run leaves out', () => {
    const folder = makeProject({ ...sources, [LIST]: recorded });
    expect(run(folder, ['migrate', '--write', 'a.jsx']).stderr).to.include(
      'for 1 file that this run leaves out',
    );
    expect(JSON.parse(read(folder, LIST))['b.jsx']).to.eql({ [REACT]: { count: 1 } });
  });

  it('names a damaged file', () => {
    const { status, stderr } = run(makeProject({ ...sources, [LIST]: { 'a.jsx': [REACT] } }), ['migrate']);
    expect([status, stderr.includes(LIST)]).to.eql([2, true]);
  });
});
