import fs from 'node:fs';
import path from 'node:path';
import { foldersFrom, normalizePath, readText } from '@stable-hooks/compiler';
import { CONFIG_FILE } from '@stable-hooks/engine';
import type { Settings } from '@stable-hooks/engine';
import { applyEdits, modify } from 'jsonc-parser';
import type { Change } from '../changes.ts';

/** Where a first config goes: at the root of the package that the command runs in. */
export function folderForNewConfig(): string {
  return (
    foldersFrom(process.cwd()).find((folder) => fs.existsSync(path.join(folder, 'package.json'))) ??
    process.cwd()
  );
}

/** Appends to the `hooks` of a config, keeping its comments and layout, or starts a new one. */
export function configWithHooks(existing: string | undefined, hooks: Settings['hooks']): Change {
  const file = normalizePath(existing ?? path.join(folderForNewConfig(), CONFIG_FILE));
  const before = existing === undefined ? undefined : readText(file);
  const indent = /^[ \t]+(?=")/m.exec(before ?? '')?.[0] ?? '  ';
  const formattingOptions = {
    insertSpaces: indent[0] === ' ',
    tabSize: indent.length,
    eol: before?.includes('\r\n') ? '\r\n' : '\n',
  };
  const keys = [...(path.basename(file) === CONFIG_FILE ? [] : ['stable-hooks']), 'hooks', -1];
  const after = hooks.reduce(
    (text, hook) => applyEdits(text, modify(text, keys, hook, { formattingOptions })),
    before ?? '{}\n',
  );
  return { path: file, before, after };
}
