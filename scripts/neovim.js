// Runs the built server in headless Neovim, on a temporary project. The steps are in neovim.lua.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = path.dirname(import.meta.dirname);

const FILES = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, jsx: 'react-jsx', module: 'preserve', types: [] },
  }),
  'useToggle.ts': `import { useCallback, useState } from 'react';

export function useToggle() {
  const [on, setOn] = useState(false);
  const toggle = useCallback(() => setOn((was) => !was), []);
  return { on, toggle };
}
`,
  'Menu.tsx': `import { useEffect } from 'react';
import { useToggle } from './useToggle';

export function Menu() {
  const { on, toggle } = useToggle();
  useEffect(() => toggle(), []);
  return <p>{on ? 'Open' : 'Closed'}</p>;
}
`,
};

/** Returns what went wrong, if anything. */
function run(project) {
  if (!fs.existsSync(path.join(root, 'dist/cli.cjs'))) return 'The server is not built. Run "npm run build".';
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(project, name), text);
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(project, 'node_modules'), 'junction');
  fs.copyFileSync(path.join(import.meta.dirname, 'neovim.lua'), path.join(project, 'steps.lua'));

  // If the steps fail to load, `cquit` keeps Neovim from waiting for input.
  const { error, status } = spawnSync(
    'nvim',
    ['--headless', '--clean', '-n', '-S', 'steps.lua', '-c', 'cquit'],
    {
      cwd: project,
      // Keeps Neovim's logs out of the home folder.
      env: {
        ...process.env,
        XDG_CACHE_HOME: path.join(project, '.logs'),
        XDG_STATE_HOME: path.join(project, '.logs'),
      },
      stdio: ['ignore', 'inherit', 'inherit'],
      timeout: 120_000,
    },
  );
  if (error?.code === 'ENOENT')
    return 'nvim is not on the PATH. Install Neovim 0.7 or later (Debian: apt-get install neovim).';
  if (error || status !== 0) return `The check in Neovim failed${error ? `: ${error.message}` : '.'}`;
}

const project = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'stable-hooks-neovim-')));
try {
  const failure = run(project);
  if (failure) console.error(failure);
  process.exitCode = failure ? 1 : 0;
} finally {
  fs.rmSync(project, { recursive: true, force: true });
}
