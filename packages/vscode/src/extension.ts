// Starts one server for each copy of stable-hooks that an open file belongs to.
import path from 'node:path';
import { commands, window, workspace } from 'vscode';
import type { ExtensionContext, LogOutputChannel, TextDocument, Uri, WorkspaceFolder } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { createClient, LANGUAGES, sendSettings } from './client.ts';
import { findCommand } from './installation.ts';

const HOOK_CALL = /\buse[A-Z]\w*\s*[(<]/;

const clients = new Map<string, LanguageClient>();
/** Kept until a restart, so that a file stays with its server while packages are being installed. */
const commandByDirectory = new Map<string, string>();
const warnedFolders = new Set<string>();
let outputChannel: LogOutputChannel;
let queue = Promise.resolve();

/** Starts and stops must not overlap: a client that is still starting cannot be stopped. */
function inTurn(work: () => Promise<void>): Promise<void> {
  return (queue = queue.then(work).catch((error: unknown) => outputChannel.error(String(error))));
}

/** Trust covers the workspace's folders, so a file from elsewhere never chooses what runs. */
function enabledFolderOf(uri: Uri): WorkspaceFolder | undefined {
  const isEnabled = workspace.getConfiguration('stableHooks', uri).get<boolean>('enable');
  return workspace.isTrusted && isEnabled && uri.scheme === 'file'
    ? workspace.getWorkspaceFolder(uri)
    : undefined;
}

function commandOf(uri: Uri): string | undefined {
  if (!enabledFolderOf(uri)) return undefined;
  const directory = path.dirname(uri.fsPath);
  const command = commandByDirectory.get(directory) ?? findCommand(directory);
  if (command) commandByDirectory.set(directory, command);
  return command;
}

async function warnNotInstalled(folder: WorkspaceFolder): Promise<void> {
  if (warnedFolders.has(folder.uri.fsPath)) return;
  warnedFolders.add(folder.uri.fsPath);
  const message = `stable-hooks is not installed in "${folder.name}", so hooks are not checked. Run "npm install --save-dev stable-hooks" there, then restart the server.`;
  outputChannel.warn(message);
  if (await window.showWarningMessage(message, 'Restart Server')) await restart();
}

async function startFor(document: TextDocument): Promise<void> {
  const folder = LANGUAGES.includes(document.languageId) && enabledFolderOf(document.uri);
  if (!folder || document.uri.path.includes('/node_modules/')) return;
  const command = commandOf(document.uri);
  // A project without hooks has no use for the package.
  if (!command && HOOK_CALL.test(document.getText())) void warnNotInstalled(folder);
  if (!command || clients.has(command)) return;
  outputChannel.info(`Starting ${command}`);
  const client = createClient({ command, folder, outputChannel, owns: (uri) => commandOf(uri) === command });
  clients.set(command, client);
  // The client shows its own failures, and one broken copy must not hold up the others.
  await client.start().catch(() => {});
}

async function stopAll(): Promise<void> {
  await Promise.allSettled([...clients.values()].map((client) => client.dispose()));
  clients.clear();
  commandByDirectory.clear();
  warnedFolders.clear();
}

function restart(): Promise<void> {
  return inTurn(async () => {
    await stopAll();
    for (const document of workspace.textDocuments) await startFor(document);
  });
}

export function activate({ subscriptions }: ExtensionContext): void {
  outputChannel = window.createOutputChannel('stable-hooks', { log: true });
  subscriptions.push(
    outputChannel,
    commands.registerCommand('stableHooks.restart', restart),
    workspace.onDidOpenTextDocument((document) => inTurn(() => startFor(document))),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('stableHooks.enable')) void restart();
      else if (change.affectsConfiguration('stableHooks'))
        for (const client of clients.values()) void inTurn(() => sendSettings(client));
    }),
  );
  void restart();
}

export function deactivate(): Promise<void> {
  return inTurn(stopAll);
}
