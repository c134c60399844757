import * as vscode from 'vscode';

/** Opens an unsaved copy, so that trying things changes no file. */
export async function openSample(extension: vscode.Uri): Promise<void> {
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'samples/tin-tuc.muc')));
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: 'enamex', content }), vscode.ViewColumn.Beside);
}
