// Connects the protocol to a session.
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
import { pathOf } from './positions.ts';
import { Publisher } from './publisher.ts';
import { Session } from './session.ts';
import type { Opened } from './session.ts';

/** For clients that send no file events, and for changes outside their folders. */
const POLL_MS = 1000;
const WATCHED = ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,json}', '**/.git/HEAD'];

interface ClientSettings {
  readonly inlayHints?: boolean;
}

export function serve(options: { compiler?: 'native' | 'classic'; project?: string }): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const session = new Session({
    ...options,
    cwd: process.cwd(),
    notify: (message) => connection.console.warn(message),
  });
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
  const answer = <T>(uri: string, work: (opened: Opened) => T): T | undefined =>
    safely(() => session.withFile(uri, work));

  const publish = (uri: string, diagnostics: Diagnostic[]): void =>
    void connection.sendDiagnostics({ uri, version: documents.get(uri)?.version, diagnostics }).catch(ignore);
  const publisher = new Publisher({
    openUris: () => documents.keys().filter((uri) => pathOf(uri)),
    diagnose: (uri) => safely(() => diagnosticsFor(session, uri)) ?? [],
    get publish() {
      return client.textDocument?.diagnostic ? undefined : publish;
    },
    askToPull() {
      if (client.workspace?.diagnostics?.refreshSupport)
        Promise.resolve(connection.languages.diagnostics.refresh()).catch(ignore);
    },
  });

  function lookAtDisk(isForced: boolean): void {
    if (!safely(() => session.refresh(isForced))) return;
    publisher.invalidate();
    refreshHints();
  }

  function refreshHints(): void {
    if (client.workspace?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
  }

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
    session.rootUri = workspaceFolders?.[0]?.uri ?? rootUri ?? undefined;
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
    session.setText(document.uri, document.getText());
    lookAtDisk(true);
  });
  documents.onDidChangeContent(({ document }) => {
    session.setText(document.uri, document.getText());
    publisher.invalidate(document.uri);
  });
  documents.onDidClose(({ document }) => {
    session.setText(document.uri, undefined);
    if (!client.textDocument?.diagnostic) publish(document.uri, []);
    publisher.invalidate();
  });

  connection.languages.diagnostics.on(async ({ textDocument }) => {
    lookAtDisk(false);
    return { kind: 'full', items: await publisher.pull(textDocument.uri) };
  });
  connection.onCodeAction(({ textDocument, range, context }) => {
    const isWanted = context.only?.includes(CodeActionKind.QuickFix) ?? true;
    return (isWanted && answer(textDocument.uri, (opened) => codeActionsFor(session, opened, range))) || [];
  });
  connection.onHover(({ textDocument, position }) => {
    const kind = client.textDocument?.hover?.contentFormat?.[0] ?? MarkupKind.Markdown;
    return answer(textDocument.uri, (opened) => hoverFor(opened, position, kind)) ?? null;
  });
  connection.languages.inlayHint.on(
    ({ textDocument, range }) =>
      (settings.inlayHints !== false && answer(textDocument.uri, (opened) => inlayHintsFor(opened, range))) ||
      [],
  );
  connection.onShutdown(() => session.close());

  documents.listen(connection);
  connection.listen();
}
