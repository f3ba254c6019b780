// An editor's ESLint server stays loaded, and lints one buffer at a time with a new ESLint object.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { eslintIn, makeProject, TYPED, writeFiles } from '../../../test/support/project.js';

const STABLE = "import { useRef } from 'react';\nexport const useBox = () => useRef(0);";
const CHANGING = 'export const useBox = () => Math.random();';
const APP = `import { useEffect } from 'react';
import { useBox } from './hook';
export function App() {
  const box = useBox();
  useEffect(() => { String(box); }, []);
}`;

describe('typed linting in an editor', () => {
  let cwd;
  const lintBuffer = async (filePath, text) => {
    const [{ messages }] = await eslintIn(cwd, { languageOptions: TYPED }).lintText(text, { filePath });
    return messages.map(({ messageId }) => messageId);
  };
  const reports = () => lintBuffer('app.tsx', APP);

  it('forgets an unsaved hook, which may have been discarded', async () => {
    cwd = makeProject({ 'hook.ts': CHANGING, 'app.tsx': APP });
    await lintBuffer('hook.ts', STABLE);
    expect(await reports()).to.eql(['missing']);
  });

  it('notices a hook being changed and deleted on disk', async () => {
    cwd = makeProject({ 'hook.ts': STABLE, 'app.tsx': APP });
    expect(await reports()).to.eql([]);
    writeFiles(cwd, { 'hook.ts': CHANGING });
    expect(await reports()).to.eql(['missing']);
    writeFiles(cwd, { 'hook.ts': STABLE });
    expect(await reports()).to.eql([]);
    fs.rmSync(path.join(cwd, 'hook.ts'));
    expect(await reports()).to.eql(['missing']);
  });
});
