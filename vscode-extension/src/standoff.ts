import * as vscode from 'vscode';
import { standoffOf } from './recognition';
import { InTurn } from './scheduling';

/** A brat text is changed through the `.ann` file beside it, so undoing and saving in the text must reach that file. */
export function registerStandoffCommands(): vscode.Disposable {
  // For each text, whether each step that can be redone was undone in its `.ann` file.
  const undone = new WeakMap<vscode.TextDocument, boolean[]>();

  const lastChange = new WeakMap<vscode.TextDocument, number>();
  let changes = 0;
  const following = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0) lastChange.set(document, ++changes);
  });

  /** The file that changed last goes first, and the other has its turn when that has nothing left to undo. */
  async function undo(editor: vscode.TextEditor): Promise<void> {
    const standoff = openStandoffOf(editor.document);
    const standoffIsLater = standoff !== undefined && (lastChange.get(standoff) ?? 0) > (lastChange.get(editor.document) ?? 0);
    for (const isInStandoff of standoff ? [standoffIsLater, !standoffIsLater] : [false]) {
      if (!await step('undo', editor, isInStandoff)) continue;
      undone.set(editor.document, [...undone.get(editor.document) ?? [], isInStandoff]);
      return;
    }
  }

  async function redo(editor: vscode.TextEditor): Promise<void> {
    await step('redo', editor, undone.get(editor.document)?.pop() ?? false);
  }

  async function save(editor: vscode.TextEditor): Promise<void> {
    const changed = [editor.document, openStandoffOf(editor.document)].filter((document) => document?.isDirty);
    for (const document of changed) await document?.save();
  }

  const inTurn = new InTurn();
  const register = (name: string, run: (editor: vscode.TextEditor) => Promise<void>) =>
    vscode.commands.registerCommand(`nerlsp.standoff.${name}`, () => inTurn.run(async () => {
      if (vscode.window.activeTextEditor) await run(vscode.window.activeTextEditor);
    }));
  return vscode.Disposable.from(following, register('undo', undo), register('redo', redo), register('save', save));
}

function openStandoffOf(text: vscode.TextDocument): vscode.TextDocument | undefined {
  const uri = standoffOf(text.uri).toString();
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

/** VS Code undoes in the active editor only. The result says whether anything changed. */
async function step(command: 'undo' | 'redo', editor: vscode.TextEditor, isInStandoff: boolean): Promise<boolean> {
  const document = (isInStandoff ? openStandoffOf(editor.document) : undefined) ?? editor.document;
  const { version } = document;
  const { viewColumn } = editor;
  if (document !== editor.document) await vscode.window.showTextDocument(document, { viewColumn, preview: false });
  await vscode.commands.executeCommand(command);
  if (document !== editor.document) await vscode.window.showTextDocument(editor.document, { viewColumn, preview: false });
  return document.version !== version;
}
