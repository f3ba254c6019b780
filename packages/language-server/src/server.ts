// Connects the protocol to a session.
import { Session } from '@stable-hooks/engine';
import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  MarkupKind,
} from 'vscode-languageserver/node';
import { TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node';
import type { ClientCapabilities, Diagnostic } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { name, version } from '../../../package.json';
import { codeActionsFor } from './code-actions.ts';
import { diagnosticsFor } from './diagnostics.ts';
import { hoverFor, inlayHintsFor } from './hover.ts';
import { folderOf, pathOf } from './positions.ts';
import { Publisher } from './publisher.ts';
import { Editor } from './editor.ts';
import type { Buffer } from './editor.ts';

/** For clients that send no file events, and for changes outside their folders. */
const POLL_MS = 1000;
const WATCHED = ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,json}', '**/.git/HEAD'];

interface ClientSettings {
  readonly inlayHints?: boolean;
}

export function serve(options: { compiler?: 'native' | 'classic'; project?: string }): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  /** Made when the client says which folder it has open. */
  let editor: Editor;
  let client: ClientCapabilities = {};
  let settings: ClientSettings = {};
  const ignore = (): void => {};

  /** A fault in one answer must not take the server down. */
  function safely<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
      return undefined;
    }
  }
  function answer<T>(uri: string, work: (buffer: Buffer) => T): T | undefined {
    const buffer = editor.bufferAt(uri);
    return buffer && safely(() => work(buffer));
  }

  const publish = (uri: string, diagnostics: Diagnostic[]): void =>
    void connection.sendDiagnostics({ uri, version: documents.get(uri)?.version, diagnostics }).catch(ignore);
  const publisher = new Publisher({
    openUris: () => documents.keys().filter((uri) => pathOf(uri)),
    diagnose: (uri) => answer(uri, (buffer) => diagnosticsFor(editor, buffer)) ?? [],
    get publish() {
      return client.textDocument?.diagnostic ? undefined : publish;
    },
    askToPull() {
      if (client.workspace?.diagnostics?.refreshSupport)
        Promise.resolve(connection.languages.diagnostics.refresh()).catch(ignore);
    },
  });

  function lookAtDisk(isForced: boolean): void {
    if (!safely(() => editor.session.refresh(isForced))) return;
    publisher.invalidate();
    refreshHints();
  }

  function refreshHints(): void {
    if (client.workspace?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
  }

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
    const pathsFrom = folderOf(workspaceFolders?.[0]?.uri ?? rootUri ?? '');
    const notify = (message: string): void => connection.console.warn(message);
    editor = new Editor(
      new Session({ ...options, cwd: process.cwd(), isLongLived: true, pathsFrom, notify }),
    );
    client = capabilities;
    settings = (initializationOptions as ClientSettings | null | undefined) ?? {};
    return {
      serverInfo: { name, version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
        hoverProvider: true,
        inlayHintProvider: true,
        ...(client.textDocument?.diagnostic && {
          diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
        }),
        // A file finds its own project and settings, whichever folders are open.
        workspace: { workspaceFolders: { supported: true } },
      },
    };
  });

  connection.onInitialized(() => {
    setInterval(() => lookAtDisk(false), POLL_MS).unref();
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = WATCHED.map((globPattern) => ({ globPattern }));
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(ignore);
  });

  connection.onDidChangeConfiguration((change) => {
    settings = (change.settings as { stableHooks?: ClientSettings } | null)?.stableHooks ?? settings;
    refreshHints();
  });
  connection.onDidChangeWatchedFiles(() => lookAtDisk(true));
  documents.onDidSave(() => lookAtDisk(true));
  documents.onDidOpen(({ document }) => {
    editor.setText(document.uri, document.getText());
    lookAtDisk(true);
  });
  documents.onDidChangeContent(({ document }) => {
    editor.setText(document.uri, document.getText());
    publisher.invalidate(document.uri);
  });
  documents.onDidClose(({ document }) => {
    editor.setText(document.uri, undefined);
    if (!client.textDocument?.diagnostic) publish(document.uri, []);
    publisher.invalidate();
  });

  connection.languages.diagnostics.on(async ({ textDocument }) => {
    lookAtDisk(false);
    return { kind: 'full', items: await publisher.pull(textDocument.uri) };
  });
  connection.onCodeAction(({ textDocument, range, context }) => {
    const isWanted = context.only?.includes(CodeActionKind.QuickFix) ?? true;
    return (isWanted && answer(textDocument.uri, (buffer) => codeActionsFor(editor, buffer, range))) || [];
  });
  connection.onHover(({ textDocument, position }) => {
    const kind = client.textDocument?.hover?.contentFormat?.[0] ?? MarkupKind.Markdown;
    return answer(textDocument.uri, (buffer) => hoverFor(editor, buffer, position, kind)) ?? null;
  });
  connection.languages.inlayHint.on(
    ({ textDocument, range }) =>
      (settings.inlayHints !== false &&
        answer(textDocument.uri, (buffer) => inlayHintsFor(editor, buffer, range))) ||
      [],
  );
  connection.onShutdown(() => editor.session.close());

  documents.listen(connection);
  connection.listen();
}
