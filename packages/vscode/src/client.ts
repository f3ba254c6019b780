import { Uri, workspace } from 'vscode';
import type { LogOutputChannel, WorkspaceFolder } from 'vscode';
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  TransportKind,
  vsdiag,
} from 'vscode-languageclient/node';

export const LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];

interface Options {
  readonly command: string;
  readonly folder: WorkspaceFolder;
  readonly outputChannel: LogOutputChannel;
  owns(uri: Uri): boolean;
}

function serverSettings(): { inlayHints: boolean } {
  return { inlayHints: workspace.getConfiguration('stableHooks').get('inlayHints', false) };
}

/** The client's own `synchronize` would also write to a server that `stableHooks.enable` is stopping. */
export async function sendSettings(client: LanguageClient): Promise<void> {
  if (!client.isRunning()) return;
  await client.sendNotification(DidChangeConfigurationNotification.type, {
    settings: { stableHooks: serverSettings() },
  });
}

/** A server hears of every buffer, since any may hold a hook, but is asked only about the files it owns. */
export function createClient({ command, folder, outputChannel, owns }: Options): LanguageClient {
  return new LanguageClient(
    'stableHooks',
    'stable-hooks',
    { module: command, args: ['lsp'], transport: TransportKind.stdio, options: { cwd: folder.uri.fsPath } },
    {
      documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })),
      outputChannel,
      initializationOptions: serverSettings,
      middleware: {
        provideDiagnostics: (document, previous, token, next) =>
          owns(document instanceof Uri ? document : document.uri)
            ? next(document, previous, token)
            : { kind: vsdiag.DocumentDiagnosticReportKind.full, items: [] },
        provideCodeActions: (document, range, context, token, next) =>
          owns(document.uri) ? next(document, range, context, token) : [],
        provideHover: (document, position, token, next) =>
          owns(document.uri) ? next(document, position, token) : null,
        provideInlayHints: (document, range, token, next) =>
          owns(document.uri) ? next(document, range, token) : [],
      },
    },
  );
}
