// Lists the catalogue's packages whose latest version is outside all their ranges, and exits with 1 if there is one.
// Usage: node scripts/outgrown.js
import semver from 'semver';
import { libraries } from '../packages/library-tests/test/support/catalogue.js';
import { view } from './npm.js';

for (const name of new Set(libraries.flatMap(({ packages }) => packages))) {
  const ranges = libraries.filter(({ packages }) => packages.includes(name)).map(({ versions }) => versions);
  const latest = view(name, 'version');
  if (ranges.some((range) => semver.satisfies(latest, range))) continue;
  console.log(`${name} ${latest} is outside ${ranges.join(', ')}`);
  process.exitCode = 1;
}
