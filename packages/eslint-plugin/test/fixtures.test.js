import path from 'node:path';
import { expect } from 'chai';
import { FIXTURES, mismatchesIn } from '../../../test/support/markers.js';
import { eslintIn } from '../../../test/support/project.js';

describe('typed ESLint', () => {
  for (const name of ['cases', 'example-app']) {
    it(`reports what fixtures/${name} expects`, async () => {
      const folder = path.join(FIXTURES, name);
      const results = await eslintIn(folder).lintFiles(name === 'cases' ? '.' : 'src');
      expect(mismatchesIn(folder, results)).to.eql([]);
    });
  }
});
