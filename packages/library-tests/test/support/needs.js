// What one version of a library needs for its tests. `scenarios/<name>.needs.js` may export, as its default, a
// function from `{ version, is(range) }` to an object with any of these:
//
//   install     Other packages, as in `dependencies`. Peers are not installed unless they are listed. React is 19,
//               or 18 if the library's peer range rules 19 out; `react: '18'` here overrules that.
//   esbuild     Options for the bundle, such as `alias` and `define`. Relative paths start in scenarios/.
//   prepare     A function that is given jsdom's window before the bundle runs, to add what jsdom lacks.
//   scenario    The file to use in place of `<name>.tsx`. Call it `<name>.<something>.tsx`.
//   fromSource  `true`, or a list of hooks, where the library cannot run here. Those hooks are not rendered, and
//               are linted if they have a scenario.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import semver from 'semver';
import { SCENARIOS } from './catalogue.js';

export async function needsOf(name, version) {
  const file = path.join(SCENARIOS, `${name}.needs.js`);
  const declare = fs.existsSync(file) ? (await import(pathToFileURL(file))).default : () => ({});
  const needs = declare({ version, is: (range) => semver.satisfies(version, range) });
  const { fromSource = [] } = needs;
  return {
    scenario: `${name}.tsx`,
    ...needs,
    isFromSource: (hook) => fromSource === true || (fromSource || []).includes(hook),
  };
}
