// Only ESLint's and oxlint's own commands are spared watching the disk. These hosts look like them, and go on.
import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { ROOT } from '../../../test/support/markers.js';
import { makeProject, writeFiles } from '../../../test/support/project.js';
import { appUsing, CHANGING_HOOK, CLEAN } from '../../../test/support/samples.js';

const PLUGIN = path.join(ROOT, 'dist/eslint.cjs');

describe('a hook that changes on disk', () => {
  it('is seen by a script that is named like the command', () => {
    const script = `
      import fs from 'node:fs';
      import { ESLint } from ${JSON.stringify(import.meta.resolve('eslint'))};
      import plugin from ${JSON.stringify(pathToFileURL(PLUGIN).href)};
      const overrideConfig = [{ files: ['*.tsx'] }, plugin.configs.recommended];
      const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
      const count = async () => (await eslint.lintFiles('app.tsx'))[0].messages.length;
      const before = await count();
      fs.writeFileSync('hook.ts', ${JSON.stringify(CHANGING_HOOK)});
      console.log(JSON.stringify([before, await count()]));`;
    const cwd = makeProject({ ...CLEAN, 'bin/package.json': { type: 'module' }, 'bin/eslint.js': script });
    const { stdout, stderr } = spawnSync(process.execPath, ['bin/eslint.js'], { cwd, encoding: 'utf8' });
    expect(stdout.trim(), stderr).to.equal('[0,1]');
  });

  it("is seen by oxlint's language server", async () => {
    const cwd = makeProject({
      ...CLEAN,
      '.oxlintrc.json': {
        jsPlugins: [PLUGIN],
        categories: { correctness: 'off' },
        rules: { 'stable-hooks/exhaustive-deps': 'warn' },
      },
    });
    const child = spawn(process.execPath, [path.join(ROOT, 'node_modules/.bin/oxlint'), '--lsp'], { cwd });
    const server = createMessageConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    );
    const uri = pathToFileURL(path.join(cwd, 'app.tsx')).href;
    const countAfter = (method, params) =>
      new Promise((resolve) => {
        server.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) =>
          resolve(diagnostics.length),
        );
        server.sendNotification(`textDocument/${method}`, params);
      });
    try {
      server.onRequest(() => null);
      server.listen();
      const workspaceFolders = [{ uri: pathToFileURL(cwd).href, name: 'app' }];
      await server.sendRequest('initialize', { processId: process.pid, workspaceFolders, capabilities: {} });
      await server.sendNotification('initialized', {});
      const text = appUsing();
      const before = await countAfter('didOpen', {
        textDocument: { uri, languageId: 'typescriptreact', version: 1, text },
      });
      writeFiles(cwd, { 'hook.ts': CHANGING_HOOK });
      const after = await countAfter('didChange', {
        textDocument: { uri, version: 2 },
        contentChanges: [{ text }],
      });
      expect([before, after]).to.eql([0, 1]);
    } finally {
      server.dispose();
      child.kill();
    }
  });
});
