import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import prettier from 'prettier';
import stableHooks from 'stable-hooks/eslint';
import { check, run, start, until } from '../../../test/support/cli.js';
import { startEditor } from '../../../test/support/lsp.js';
import { ROOT } from '../../../test/support/markers.js';
import { eslintIn, makeProject, TYPED, UNTYPED, writeFiles } from '../../../test/support/project.js';

const FILE = 'stable-hooks-baseline.json';
const room = (...lines) => `import { useEffect, useMemo } from 'react';
export function Room({ id, theme, user, join, track }) {
${lines.join('\n')}
  return null;
}
`;
const JOIN = 'useEffect(() => { join(id, theme); }, [join]);';
const TRACK = 'useEffect(() => { track(id); }, [track]);';

const read = (folder, name = FILE) => fs.readFileSync(path.join(folder, name), 'utf8');
const filesIn = (folder, name) => JSON.parse(read(folder, name)).files;
const placesOf = (results) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, messageId }) => `${path.basename(filePath)}:${line} ${messageId}`),
  );

function recorded(files) {
  const folder = makeProject(files);
  expect(run(folder, ['baseline'])).to.include({ status: 0, stderr: '' });
  return folder;
}

describe('an entry of a baseline', () => {
  const MESSY = room(
    `useEffect(()=>{join(user['first-name'],user?.id,{'a':1.50},"it's")},[join,'x',user["tags"].join( ',' )]);`,
    'const query={id};useEffect(()=>{track(query)},[track,query]);',
    `useMemo(()=><p>a long text, which a formatter has to wrap round <b>{id}</b> and round <i>{theme}</i> again</p>,[]);`,
    'useEffect(()=>{track(id)},[track,id,{"a":id}]);',
  ).replace(
    'track })',
    "track }: { [key: string]: any; user: Record<'first-name' | 'id' | 'tags', string[]> })",
  );
  const QUERY = 'const query = { id };';
  const LISTS_QUERY = 'useEffect(() => { join(id, theme, query); }, [join, query]);';
  /** The text that is recorded, the text afterwards, and what is then reported. Lines start at 3. */
  const CASES = {
    'survives moved lines': [room(JOIN, TRACK), room('', TRACK, '// why', JOIN), []],
    'survives an edit of the callback': [room(JOIN), room(JOIN.replace('}', 'join(id); }')), []],
    'survives the mending of another name': [room(JOIN), room(JOIN.replace('[join', '[join, id')), []],
    'does not cover a new name': [room(JOIN), room(JOIN.replace('theme', 'theme, user')), ['3 missing']],
    "does not cover another call's name": [
      room(JOIN, TRACK),
      room(JOIN, TRACK.replace('id', 'id, theme')),
      ['4 missing'],
    ],
    'does not cover a new call before it': [room(JOIN), room(TRACK, JOIN), ['3 missing']],
    'does not cover a new call after it': [room(JOIN), room(JOIN, TRACK), ['4 missing']],
    'does not cover a copy': [room(JOIN), room(JOIN, JOIN), ['4 missing']],
    'does not pass to a new call once its own is mended': [
      room(JOIN),
      room(JOIN.replace('[join', '[join, id, theme'), TRACK),
      ['4 missing'],
    ],
    'does not cover another component': [room(JOIN), room(JOIN).replace('Room', 'Hall'), ['3 missing']],
    'does not hide a new needless name': [
      room(JOIN),
      room(JOIN.replace('[join', '[join, Math')),
      ['3 unnecessary'],
    ],
    'does not hide a new construction': [room(JOIN), room(QUERY, LISTS_QUERY), ['3 constructed']],
    'covers an old construction that comes to light': [
      room(QUERY, LISTS_QUERY),
      room(QUERY, LISTS_QUERY.replace('[join', '[join, id, theme')),
      [],
    ],
    'tells two complex elements apart': [
      room('useEffect(() => {}, [', 'id + 1]);'),
      room('useEffect(() => {}, [theme + 1,', 'id + 1]);'),
      ['3 complexElement'],
    ],
  };
  const filesAt = (index) =>
    Object.fromEntries(Object.values(CASES).map((each, at) => [`case${at}.tsx`, each[index]]));
  let folder, results;
  before(() => {
    folder = recorded(filesAt(0));
    writeFiles(folder, filesAt(1));
    results = check(folder);
  });

  Object.entries(CASES).forEach(([title, [, , expected]], at) =>
    it(title, () => {
      const own = placesOf(results).filter((place) => place.startsWith(`case${at}.tsx:`));
      expect(own.map((place) => place.split(':')[1])).to.eql(expected);
    }),
  );

  it('has a report say which of its names is new', () => {
    const { messages } = results.find(({ filePath }) => filePath.endsWith('case3.tsx'));
    expect(messages[0].message).to.match(/Not in the baseline: 'user'\.$/);
  });

  it('means the same to the classic compiler, ESLint and oxlint', async () => {
    expect(check(folder, '--compiler', 'classic')).to.eql(results);
    for (const languageOptions of [TYPED, UNTYPED])
      expect(placesOf(await eslintIn(folder, { languageOptions }).lintFiles('.'))).to.have.members(
        placesOf(results),
      );
    const rules = { 'stable-hooks/exhaustive-deps': 'warn' };
    writeFiles(folder, { '.oxlintrc.json': { jsPlugins: [path.join(ROOT, 'dist/eslint.cjs')], rules } });
    const oxlint = path.join(ROOT, 'node_modules/oxlint/bin/oxlint');
    const { stdout } = spawnSync(process.execPath, [oxlint, '-f', 'json'], { cwd: folder, encoding: 'utf8' });
    const ours = JSON.parse(stdout).diagnostics.filter(({ code }) => code.startsWith('stable-hooks'));
    expect(ours.map(({ filename, labels }) => `${filename}:${labels[0].span.line}`)).to.have.members(
      placesOf(results).map((place) => place.split(' ')[0]),
    );
  });

  it('is the same after Prettier, with other quotes and line ends', async () => {
    const folder = recorded({ 'room.tsx': MESSY });
    const before = read(folder);
    expect(before).to.include('literalElement').and.include('constructed').and.include('first-name');
    const options = { parser: 'typescript', printWidth: 30, endOfLine: 'crlf' };
    writeFiles(folder, { 'room.tsx': await prettier.format(MESSY, options) });
    fs.rmSync(path.join(folder, FILE));
    run(folder, ['baseline']);
    expect(read(folder)).to.equal(before);
    expect(await prettier.format(before, { parser: 'json' })).to.equal(before);
  });

  it('is read and written as in version 1', () => {
    // Users have committed such files. If this fails, mend the code and not the text.
    const text = `{
  "version": 1,
  "files": {
    "src/room.tsx": {
      "Room | useEffect | exhaustive-deps/missing | id": "6b0dee80 e5d7a229",
      "Room | useEffect | exhaustive-deps/missing | theme": "e5d7a229"
    }
  }
}
`;
    expect(read(recorded({ 'src/room.tsx': room(JOIN, TRACK) }))).to.equal(text);
  });
});

describe('check with a baseline', () => {
  it('says how many findings it left out, and keeps that out of what machines read', () => {
    const folder = recorded({ 'room.tsx': room(JOIN, TRACK) });
    expect(run(folder, ['check'])).to.include({
      status: 0,
      stdout: 'No problems in 1 file. The baseline left out 2 findings.\n',
    });
    const stderr = 'stable-hooks: The baseline left out 2 findings.\n';
    expect(run(folder, ['check', '-f', 'github', '--shard', '1/1'])).to.include({ stdout: '', stderr });
  });

  it('drops its cache when the baseline comes or goes', () => {
    const folder = makeProject({ 'room.tsx': room(JOIN) });
    const cached = () => run(folder, ['check', '--cache']).stdout;
    expect(cached()).to.include('1 warning');
    run(folder, ['baseline']);
    for (const output of [cached(), cached()]) expect(output).to.include('left out 1 finding');
    writeFiles(folder, { [FILE]: { version: 1, files: {} } });
    expect(cached()).to.include('1 warning');
  });

  it('follows it under --watch, as the language server does', async () => {
    const folder = recorded({ 'room.tsx': room(JOIN) });
    const text = read(folder);
    const editor = await startEditor(folder);
    const child = start(folder, ['check', '--watch']);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    try {
      editor.open('room.tsx');
      for (const [content, printed, count] of [
        [text, 'left out 1 finding', 0],
        [{ version: 1, files: {} }, '1 warning', 1],
        [text, 'left out 1 finding', 0],
        ['{', 'not valid JSON', 1],
      ]) {
        writeFiles(folder, { [FILE]: content });
        await until(() => output.includes(printed));
        output = '';
        await editor.diagnostics('room.tsx', count);
      }
      expect((await editor.diagnostics('room.tsx'))[0].message).to.include(FILE);
    } finally {
      child.kill();
      await editor.stop();
    }
  });

  it('leaves ESLint a finding that a comment silences, so that the comment is not called unused', async () => {
    const folder = recorded({ 'room.tsx': room(JOIN) });
    writeFiles(folder, {
      'room.tsx': room('// eslint-disable-next-line stable-hooks/exhaustive-deps', JOIN),
    });
    const [result] = await eslintIn(folder, { languageOptions: UNTYPED }).lintFiles('room.tsx');
    expect(result.suppressedMessages).to.have.length(1);
  });
});

describe('the baseline command', () => {
  it('makes no file for no findings, and records none that a comment silences', () => {
    const folder = recorded({ 'room.tsx': room('// eslint-disable-next-line', JOIN) });
    expect(fs.existsSync(path.join(folder, FILE))).to.equal(false);
  });

  it('only removes with --prune', () => {
    const folder = recorded({ 'a.tsx': room(JOIN), 'gone.tsx': room(JOIN) });
    const [idEntry] = Object.entries(filesIn(folder)['a.tsx']);
    fs.rmSync(path.join(folder, 'gone.tsx'));
    writeFiles(folder, {
      'a.tsx': room(TRACK, JOIN.replace('[join', '[join, theme')),
      'new.tsx': room(JOIN),
    });
    expect(run(folder, ['baseline', '--prune']).stdout).to.equal(
      `${FILE} has 1 entry: 0 added, 3 removed.\n`,
    );
    expect(filesIn(folder)).to.eql({ 'a.tsx': Object.fromEntries([idEntry]) });
  });

  it('leaves alone the entries of other paths, and of a file that it cannot parse', () => {
    const folder = recorded({
      'a/a.tsx': room(JOIN),
      'a/broken.tsx': room(JOIN),
      'b.tsx': room(JOIN),
      'c.tsx': room(JOIN),
    });
    writeFiles(folder, { 'a/a.tsx': room(), 'a/broken.tsx': room('if ('), 'b.tsx': room() });
    fs.rmSync(path.join(folder, 'c.tsx'));
    const { status, stderr } = run(folder, ['baseline', 'a']);
    expect([status, stderr.includes('a/broken.tsx')]).to.eql([1, true]);
    expect(filesIn(folder)).to.have.keys('a/broken.tsx', 'b.tsx', 'c.tsx');
  });

  it('writes beside the settings, or else the nearest manifest, from any folder', () => {
    const folder = makeProject({
      'a/stable-hooks.config.json': {},
      'a/inner/package.json': {},
      'a/inner/room.tsx': room(JOIN),
      'b/package.json': {},
      'b/src/room.tsx': room(JOIN),
      'c/room.tsx': room(JOIN),
    });
    run(path.join(folder, 'b/src'), ['baseline', '../..']);
    expect(filesIn(folder, `a/${FILE}`)).to.have.keys('inner/room.tsx');
    expect(filesIn(folder, `b/${FILE}`)).to.have.keys('src/room.tsx');
    expect(filesIn(folder)).to.have.keys('c/room.tsx');
    writeFiles(folder, { 'stable-hooks.config.json': {} });
    expect(run(path.join(folder, 'c'), ['check', '..']).stdout).to.include('left out 3 findings');
  });

  it('keeps a byte-order mark and line ends', () => {
    const folder = recorded({ 'room.tsx': room(JOIN) });
    writeFiles(folder, { [FILE]: `\uFEFF${read(folder).replaceAll('\n', '\r\n')}`, 'more.tsx': room(JOIN) });
    expect(run(folder, ['baseline']).stdout).to.include('2 added');
    expect(read(folder)).to.match(/^\uFEFF(.*\r\n)+$/);
  });

  for (const [text, cause] of [
    ['', 'not valid JSON'],
    ['{\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n}', ':2: a merge conflict'],
    ['{ "version": 2, "other": [] }', 'Upgrade'],
    ['{ "version": 1, "files": { "a.tsx": { "key": 1 } } }', "'files.a.tsx.key' is invalid"],
    ['{ "version": 1, "files": [] }', 'found an array'],
  ]) {
    it(`overwrites a file only with --force, and says: ${cause}`, async () => {
      const folder = makeProject({ 'room.tsx': room(JOIN), [FILE]: text });
      for (const args of [['check'], ['baseline'], ['baseline', '--prune']]) {
        const { status, stderr } = run(folder, args);
        expect(status).to.equal(2);
        expect(stderr).to.include(FILE).and.include(cause);
      }
      const error = await eslintIn(folder, { languageOptions: UNTYPED }).lintFiles('room.tsx').catch(String);
      expect(error).to.include(FILE);
      expect(read(folder)).to.equal(text);
      run(folder, ['baseline', '--force']);
      expect(filesIn(folder)).to.have.keys('room.tsx');
    });
  }

  it("records with --eslint what only ESLint's config finds, and keeps it from then on", async () => {
    const rules = { 'stable-hooks/exhaustive-deps': ['error', { additionalHooks: 'useLater' }] };
    const folder = recorded({
      'room.jsx': `import { useLater } from 'elsewhere';\n${room(
        'useLater(() => { track(user); }, [track]);',
        '// eslint-disable-next-line react-hooks/exhaustive-deps',
        JOIN,
        TRACK,
      )}`,
      'eslint.config.js': `import plugin from 'stable-hooks/eslint';
        export default [plugin.configs.recommended, { files: ['*.jsx'], rules: ${JSON.stringify(rules)} }];`,
    });
    const reported = async () => {
      const eslint = eslintIn(folder, {
        languageOptions: {},
        configs: [stableHooks.configs.recommended],
        rules,
      });
      return placesOf(await eslint.lintFiles('room.jsx')).filter((place) => place.endsWith('missing'));
    };
    expect(await reported()).to.eql(['room.jsx:4 missing', 'room.jsx:6 missing']);
    expect(run(folder, ['baseline', '--eslint']).stdout).to.include('3 added');
    expect(await reported()).to.eql([]);
    expect(run(folder, ['baseline', '--prune']).stdout).to.include('0 removed');
    writeFiles(folder, { 'eslint.config.js': 'throw new Error("broken");' });
    expect(run(folder, ['baseline']).stderr).to.match(/eslint\.config\.js.*broken/);
  });
});
