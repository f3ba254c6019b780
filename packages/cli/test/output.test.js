import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { expect } from 'chai';
import { run } from '../../../test/support/cli.js';
import { makeProject } from '../../../test/support/project.js';
import { appUsing, CLEAN, FAULTY } from '../../../test/support/samples.js';

const ESCAPE = '\u001b';

describe('output formats', () => {
  it('pretty has a code frame, and colour only when it is wanted', () => {
    const folder = makeProject(FAULTY);
    const { stdout, stderr } = run(folder, ['check']);
    expect(stdout)
      .to.include('app.tsx:5:39 warning')
      .and.include(`${' '.repeat(38)}^^\n`)
      .and.not.include(ESCAPE);
    expect(stderr).to.equal('');
    expect(run(folder, ['check'], { FORCE_COLOR: '1' }).stdout).to.include(ESCAPE);
    expect(run(folder, ['check'], { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).not.to.include(ESCAPE);
  });

  it("pretty shows users' escape codes as text", () => {
    const folder = makeProject({ ...FAULTY, 'app.tsx': appUsing().replace('[]);', `[]); // ${ESCAPE}[2J`) });
    expect(run(folder, ['check']).stdout)
      .to.include('[2J')
      .and.not.include(ESCAPE);
  });

  it('github escapes what would end a command', () => {
    const folder = makeProject({ ...FAULTY, 'app.tsx': null, 'a,b\n::error::.tsx': appUsing() });
    expect(run(folder, ['check', '--format', 'github']).stdout).to.match(
      /^::warning file=a%2Cb%0A%3A%3Aerror%3A%3A\.tsx,line=5,[^\n]+\n$/,
    );
  });

  it('sarif is valid against the 2.1.0 schema', () => {
    const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const log = JSON.parse(
      run(makeProject({ ...FAULTY, 'a b.ts': '}' }), ['check', '--format', 'sarif']).stdout,
    );
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    expect(validate({ ...log, runs: [{}] })).to.equal(false);
    expect(validate(log), JSON.stringify(validate.errors)).to.equal(true);
    expect(
      log.runs[0].results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri),
    ).to.eql(['a%20b.ts', 'app.tsx']);
  });
});

describe('stable-hooks explain', () => {
  it('gives the verdict and the chain down to the definition', () => {
    expect(run(makeProject(CLEAN), ['explain', 'app.tsx:5']).stdout).to.equal(
      "useEffect at app.tsx:5 captures:\n\n  'thing': stable\n    comes from useThing (hook.ts:3)\n    where it is declared stable (hook.ts:3)\n",
    );
    expect(run(makeProject(FAULTY), ['explain', 'app.tsx:5:25']).stdout)
      .to.include("'thing': not stable")
      .and.include('is state (hook.ts:2)');
  });

  it('explains the result of a hook that takes no callback', () => {
    expect(run(makeProject(CLEAN), ['explain', 'app.tsx:4']).stdout).to.include(
      "returns:\n\n  'thing': stable",
    );
  });

  for (const place of ['app.tsx', 'app.tsx:1', 'app.tsx:99', 'gone.tsx:1']) {
    it(`rejects ${place} in one line`, () => {
      const { status, stderr } = run(makeProject(CLEAN), ['explain', place]);
      expect(status).to.equal(2);
      expect(stderr).to.match(/^stable-hooks: [^\n]+\n$/);
    });
  }
});
