import * as path from 'node:path';
import * as vscode from 'vscode';

/** The setting, else the bundled server. VS Code hides the workspace's value of the setting until it is trusted. */
export function findServer(extensionPath: string): string {
  const configured = vscode.workspace.getConfiguration('nerlsp').get<string>('serverPath')?.trim();
  if (!configured) return path.join(extensionPath, 'server', process.platform === 'win32' ? 'nerlsp.exe' : 'nerlsp');

  const isCommandName = path.basename(configured) === configured;
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  // A relative path would let an untrusted folder supply the program.
  return isCommandName || !folder || !vscode.workspace.isTrusted ? configured : path.resolve(folder, configured);
}
