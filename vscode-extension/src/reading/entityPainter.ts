import * as vscode from 'vscode';
import { type Answers, fromRange } from '../protocol';
import { isCorpusFile } from '../recognition';
import { Debounced } from '../scheduling';
import type { ServerConnection } from '../serverConnection';
import { draw } from './drawing';
import { EntityStyles } from './entityStyles';

const pauseAfterScrolling = 20;
const pauseAfterTyping = 120;
const isReadingMode = () => vscode.workspace.getConfiguration('nerlsp').get('readingMode') === true;

export async function toggleReadingMode(): Promise<void> {
  const settings = vscode.workspace.getConfiguration('nerlsp');
  await settings.update('readingMode', !isReadingMode(), settings.inspect('readingMode')?.workspaceValue === undefined);
}

/** Draws the entities that are on screen. While the user types, the editor moves the decorations along by itself. */
export class EntityPainter implements vscode.Disposable {
  private readonly styles = new EntityStyles();
  private readonly known = new WeakMap<vscode.TextEditor, Answers['nerlsp/entities']>();
  private readonly stylesInUse = new WeakMap<vscode.TextEditor, Set<vscode.TextEditorDecorationType>>();
  private readonly renewal = new Debounced(() => Promise.all(vscode.window.visibleTextEditors.map((editor) => this.renew(editor))));
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly server: ServerConnection) {
    const renew = () => { this.renewal.schedule(pauseAfterScrolling); };
    this.subscriptions = vscode.Disposable.from(
      this.styles,
      this.renewal,
      server.onDidChangeState(renew),
      vscode.window.onDidChangeVisibleTextEditors(renew),
      vscode.window.onDidChangeTextEditorVisibleRanges(renew),
      vscode.workspace.onDidOpenTextDocument(renew),
      // Every edit ends in a review, and so does a change of the tag set.
      server.onDidReview(() => { this.renewal.schedule(pauseAfterTyping); }),
      vscode.workspace.onDidChangeConfiguration(renew),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (isReadingMode()) this.paint(textEditor);
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async renew(editor: vscode.TextEditor): Promise<void> {
    if (editor.visibleRanges.length === 0) return;
    const range = fromRange(editor.visibleRanges.reduce((all, next) => all.union(next)));
    const answer = isCorpusFile(editor.document) ? await this.server.ask('nerlsp/entities', editor.document, { range }) : null;
    if (answer === undefined) {
      if (this.server.isRunning) this.renewal.schedule(pauseAfterTyping);
      return;
    }

    this.known.set(editor, answer ?? { version: editor.document.version, entities: [] });
    this.paint(editor);
  }

  private paint(editor: vscode.TextEditor): void {
    const known = this.known.get(editor);
    if (known?.version !== editor.document.version) return;
    const shrinks = isReadingMode();
    // Hidden markup must never be next to a cursor, where one Backspace would damage it unseen.
    const isShrunk = (whole: vscode.Range) => shrinks && !editor.selections.some(({ start, end }) => whole.contains(start) || whole.contains(end));
    const inUse = this.stylesInUse.get(editor) ?? new Set();
    this.stylesInUse.set(editor, inUse);
    for (const [style, decorations] of draw(known.entities, this.styles, isShrunk, editor.document.languageId === 'conll')) {
      if (decorations.length > 0) inUse.add(style);
      else if (!inUse.delete(style)) continue;
      editor.setDecorations(style, decorations);
    }
  }
}
