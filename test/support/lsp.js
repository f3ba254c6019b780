// An editor in miniature, which drives the real server over stdio.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { start } from './cli.js';

export async function startEditor(
  folder,
  { capabilities = {}, initializationOptions, args = [], cwd = folder } = {},
) {
  const child = start(cwd, ['lsp', '--stdio', ...args]);
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const uriOf = (name) => pathToFileURL(path.resolve(folder, name)).href;
  const buffers = new Map();
  const latest = new Map();
  const waiting = new Set();

  const editor = {
    pid: child.pid,
    uriOf,
    /** Every notification of diagnostics, every request and every logged error from the server. */
    published: [],
    requests: [],
    errors: [],
    notify: (method, params) => connection.sendNotification(method, params),
    ask: (method, name, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params }),
    open(name, text = fs.readFileSync(path.resolve(folder, name), 'utf8')) {
      buffers.set(name, TextDocument.create(uriOf(name), 'typescriptreact', 1, text));
      editor.notify('textDocument/didOpen', {
        textDocument: { uri: uriOf(name), languageId: 'typescriptreact', version: 1, text },
      });
    },
    edit(name, text) {
      const { version } = TextDocument.update(buffers.get(name), [{ text }], buffers.get(name).version + 1);
      editor.notify('textDocument/didChange', {
        textDocument: { uri: uriOf(name), version },
        contentChanges: [{ text }],
      });
    },
    close: (name) => editor.notify('textDocument/didClose', { textDocument: { uri: uriOf(name) } }),
    positionOf: (name, text) => buffers.get(name).positionAt(buffers.get(name).getText().indexOf(text)),
    applied: (name, { edit }) => TextDocument.applyEdits(buffers.get(name), edit.changes[uriOf(name)]),
    /** Waits until the buffer's current version has that many diagnostics, or any number. */
    diagnostics(name, count) {
      return new Promise((resolve) => {
        const look = () => {
          const { version, diagnostics } = latest.get(uriOf(name)) ?? {};
          if (version !== buffers.get(name).version || (count !== undefined && diagnostics.length !== count))
            return;
          waiting.delete(look);
          resolve(diagnostics);
        };
        waiting.add(look);
        look();
      });
    },
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      connection.dispose();
    },
  };

  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    editor.published.push(params);
    latest.set(params.uri, params);
    for (const look of waiting) look();
  });
  connection.onNotification(
    'window/logMessage',
    ({ type, message }) => type === 1 && editor.errors.push(message),
  );
  connection.onRequest((method) => {
    editor.requests.push(method);
    return null;
  });
  connection.listen();
  const initialized = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf('.'),
    capabilities,
    initializationOptions,
  });
  editor.capabilities = initialized.capabilities;
  editor.notify('initialized', {});
  return editor;
}
