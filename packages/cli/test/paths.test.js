import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { run } from '../../../test/support/cli.js';
import { COMPILER_OPTIONS, makeProject } from '../../../test/support/project.js';
import { appUsing, CHANGING_HOOK } from '../../../test/support/samples.js';

describe('paths in reports', () => {
  let root, web;
  before(() => {
    root = makeProject({
      'tsconfig.json': null,
      'apps/web/tsconfig.json': { compilerOptions: COMPILER_OPTIONS },
      'apps/web/{app}.tsx': appUsing('./{hook}'),
      'apps/web/{hook}.ts': CHANGING_HOOK,
    });
    web = path.join(root, 'apps/web');
  });

  it('start at one folder in the heading and the message, whatever was cached', () => {
    const output = (cwd, format, env) =>
      run(
        cwd,
        ['check', '--format', format, '--cache', '--cache-location', `${root}/node_modules/.cache`],
        env,
      ).stdout;
    expect(output(root, 'pretty'))
      .to.match(/^apps\/web\/\{app/)
      .and.include('(apps/web/{hook}.ts:2)');
    expect(output(web, 'pretty'))
      .to.match(/^\{app/)
      .and.include('({hook}.ts:2)');
    expect(output(web, 'github', { GITHUB_WORKSPACE: root }))
      .to.include('file=apps/web/{app}')
      .and.include('(apps/web/{hook}.ts:2)');
    expect(output(web, 'json')).to.include('({hook}.ts:2)');
    expect(run(root, ['explain', 'apps/web/{app}.tsx:5']).stdout).to.include('(apps/web/{hook}.ts:2)');
  });

  it("sarif starts at the repository's root, doubles braces, and describes each rule", () => {
    const [{ results, originalUriBaseIds, tool }] = JSON.parse(
      run(web, ['check', '--format', 'sarif']).stdout,
    ).runs;
    expect(originalUriBaseIds.SRCROOT.uri).to.equal(`${pathToFileURL(root).href}/`);
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).to.equal('apps/web/%7Bapp%7D.tsx');
    expect(results[0].message.text).to.include('(apps/web/{{hook}}.ts:2)');
    expect(tool.driver.rules).to.have.length(5);
    for (const { shortDescription, fullDescription, help } of tool.driver.rules)
      for (const { text } of [shortDescription, fullDescription, help])
        expect(text).to.have.length.within(1, 1024);
  });
});
