import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { startEditor } from '../../../test/support/lsp.js';
import { COMPILER_OPTIONS, makeProject, writeFiles } from '../../../test/support/project.js';
import { appUsing, CHANGING_HOOK, CLEAN, STABLE_HOOK } from '../../../test/support/samples.js';

const CONTEXT = `import { createContext, useContext, useState } from 'react';
export const Things = createContext<unknown>(null);
export function Provider({ children }) {
  const [, set] = useState(0);
  return <Things.Provider value={set}>{children}</Things.Provider>;
}
export const useThing = () => useContext(Things);
`;
const OTHER_PROVIDER = `import { Things } from '../hook';
export const Story = ({ n }) => <Things.Provider value={n} />;
`;

describe('the language server and the disk', () => {
  let editor;
  afterEach(() => editor.stop());

  it('sees unsaved edits under a root that is a link', async () => {
    const real = makeProject({
      'app.tsx': appUsing('kit'),
      'kit/package.json': { name: 'kit', types: 'hook.ts' },
      'kit/hook.ts': STABLE_HOOK,
      'node_modules/.keep': '',
    });
    fs.symlinkSync('../kit', path.join(real, 'node_modules/kit'));
    fs.symlinkSync(real, `${real}-link`);
    editor = await startEditor(`${real}-link`);
    editor.open('app.tsx');
    expect(await editor.diagnostics('app.tsx')).to.eql([]);
    editor.open('kit/hook.ts', CHANGING_HOOK);
    expect(await editor.diagnostics('app.tsx', 1)).to.have.length(1);
  });

  for (const outside of ['legacy/story.jsx', '.storybook/preview.tsx']) {
    it(`sees a provider appear in ${outside}, which the program leaves out`, async () => {
      const folder = makeProject({
        'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, allowJs: false } },
        'app.tsx': CLEAN['app.tsx'],
        'hook.tsx': CONTEXT,
        [outside]: '',
      });
      editor = await startEditor(folder);
      editor.open('app.tsx');
      expect(await editor.diagnostics('app.tsx')).to.eql([]);
      writeFiles(folder, { [outside]: OTHER_PROVIDER });
      expect(await editor.diagnostics('app.tsx', 1)).to.have.length(1);
    });
  }
});
