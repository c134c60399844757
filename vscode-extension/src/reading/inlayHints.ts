import * as vscode from 'vscode';
import { ownLanguages } from '../recognition';

const settingsOf = (languageId: string) => vscode.workspace.getConfiguration('editor.inlayHints', { languageId });

/** A JSON corpus shares its mode with other files, so it follows the setting for ENAMEX. */
export const showsInlayHints = (document: vscode.TextDocument) => ownLanguages.includes(document.languageId) || settingsOf('enamex').get('enabled') !== 'off';

/** Switches the editor's own setting, for corpus files alone. */
export async function toggleInlayHints(): Promise<void> {
  const value = settingsOf('enamex').get('enabled') === 'on' ? 'off' : 'on';
  for (const language of ownLanguages) await settingsOf(language).update('enabled', value, vscode.ConfigurationTarget.Global, true);
}
