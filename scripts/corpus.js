// Real code to try the rules on: the `src/` that two npm packages ship, fetched into an ignored folder.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.dirname(import.meta.dirname);
const REACT = ['react@19', 'react-dom@19', '@types/react@19', '@types/react-dom@19'];

const CORPORA = {
  'ra-core': {
    version: '5.15.7',
    peers: [
      'react-router@7',
      'react-router-dom@7',
      'react-hook-form@7',
      '@tanstack/react-query@5',
      '@types/lodash@4',
    ],
  },
  tldraw: { version: '5.1.1', peers: [] },
};

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    resolveJsonModule: true,
    types: [],
  },
  include: ['src'],
};

export const corpusNames = Object.keys(CORPORA);

export function sourceFilesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true });
  return names.filter((name) => /\.tsx?$/.test(name)).map((name) => path.join(folder, name));
}

/** Returns the folder of a project whose `src/` is the package's, with every suppression disarmed. */
export function fetchCorpus(name) {
  const { version, peers } = CORPORA[name];
  const folder = path.join(ROOT, '.corpus', name);
  if (fs.existsSync(path.join(folder, 'tsconfig.json'))) return folder;

  console.error(`Fetching ${name}@${version}…`);
  fs.mkdirSync(folder, { recursive: true });
  const manifest = { name: `${name}-corpus`, private: true, type: 'module', main: 'src/index.ts' };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
  const flags = ['--ignore-scripts', '--legacy-peer-deps', '--loglevel=error'];
  execFileSync('npm', ['install', ...flags, `${name}@${version}`, ...REACT, ...peers], {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });

  fs.cpSync(path.join(folder, 'node_modules', name, 'src'), path.join(folder, 'src'), { recursive: true });
  for (const file of sourceFilesIn(path.join(folder, 'src'))) {
    fs.writeFileSync(
      file,
      fs.readFileSync(file, 'utf8').replace(/\b(eslint|oxlint)-(disable|enable)/g, '$1-disarmed'),
    );
  }
  // A repository of its own, so that no tool applies this one's .gitignore to it.
  execFileSync('git', ['init', '--quiet'], { cwd: folder });
  fs.writeFileSync(path.join(folder, '.gitignore'), 'node_modules\n');
  // `include` drops a.tsx when there is an a.ts beside it.
  const hasTwin = (file) => file.endsWith('.tsx') && fs.existsSync(file.slice(0, -1));
  const shadowed = sourceFilesIn(path.join(folder, 'src'))
    .filter(hasTwin)
    .map((file) => path.relative(folder, file));
  fs.writeFileSync(
    path.join(folder, 'tsconfig.json'),
    JSON.stringify({ ...TSCONFIG, ...(shadowed.length > 0 && { files: shadowed }) }, null, 2),
  );
  return folder;
}
