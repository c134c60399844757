import * as vscode from 'vscode';

/** Switches the editor's own setting, for ENAMEX alone. */
export async function toggleInlayHints(): Promise<void> {
  const settings = vscode.workspace.getConfiguration('editor.inlayHints', { languageId: 'enamex' });
  await settings.update('enabled', settings.get('enabled') === 'on' ? 'off' : 'on', vscode.ConfigurationTarget.Global, true);
}
