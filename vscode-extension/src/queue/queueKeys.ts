import * as vscode from 'vscode';
import { applyEdits, type Finding, type ResolvedFinding, type ServerCommand, toRange } from '../protocol';
import { showAsCorpusFile } from '../recognition';
import { InTurn } from '../scheduling';
import type { ServerConnection } from '../serverConnection';
import type { QueueView } from './queueView';

type Decide = (editor: vscode.TextEditor, resolved: ResolvedFinding) => Promise<boolean>;

const run = ({ command, arguments: given }: ServerCommand) => vscode.commands.executeCommand(command, ...given);
const say = (note: string) => vscode.window.setStatusBarMessage(`NerLsp: ${note}`, 5000);

const accept: Decide = async (editor, { version, fix }) => {
  if (!fix) {
    // Only a person can choose between this finding's fixes.
    await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
    await vscode.commands.executeCommand('editor.action.quickFix');
    return false;
  }

  if (!(await applyEdits(editor, version, fix))) return false;
  if (fix.command) await run(fix.command);
  return true;
};

const dismiss: Decide = async (_, { dismissal }) => {
  if (dismissal) await run(dismissal);
  else say('Only a doubt of the model, in a file of a folder, can be dismissed.');
  return Boolean(dismissal);
};

/** Walks the review queue. A key only ever decides on the finding that the editor shows. */
export class QueueKeys implements vscode.Disposable {
  private readonly keys = new InTurn();
  private readonly marker = vscode.window.createTextEditorDecorationType({
    outline: '2px solid',
    outlineColor: new vscode.ThemeColor('focusBorder'),
    borderRadius: '3px',
    after: { color: new vscode.ThemeColor('button.foreground'), backgroundColor: new vscode.ThemeColor('button.background'), margin: '0 0.3em' },
  });
  private readonly subscriptions: vscode.Disposable;
  private shown: { finding: Finding; editor: vscode.TextEditor; index: number } | undefined;

  constructor(private readonly server: ServerConnection, private readonly queue: QueueView) {
    const key = (name: string, step: (clicked?: Finding) => Promise<void>) =>
      vscode.commands.registerCommand(`nerlsp.queue.${name}`, (row?: Partial<Finding>) => this.keys.run(() => step(row?.id === undefined ? undefined : row as Finding)));
    this.subscriptions = vscode.Disposable.from(
      this.marker,
      key('start', () => this.start()),
      key('show', (clicked) => this.showFrom(clicked ? queue.tree.inOrder.indexOf(clicked) : 0)),
      key('skip', () => this.move(1)),
      key('back', () => this.move(-1)),
      key('accept', (clicked) => this.decide(accept, clicked)),
      key('dismiss', (clicked) => this.decide(dismiss, clicked)),
      queue.view.onDidChangeVisibility(({ visible }) => {
        if (!visible) this.unmark();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && document === this.shown?.editor.document) this.unmark();
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** Where the shown finding stands, or stood before it was mended in the editor. */
  private get place(): { index: number; isGone: boolean } {
    const index = this.shown ? this.queue.tree.inOrder.indexOf(this.shown.finding) : -1;
    return { index: index >= 0 ? index : this.shown?.index ?? 0, isGone: index < 0 };
  }

  private unmark(): void {
    this.shown?.editor.setDecorations(this.marker, []);
  }

  private async start(): Promise<void> {
    await vscode.commands.executeCommand('nerlsp.queue.focus');
    await this.queue.loaded();
    await this.showFrom(this.place.index);
  }

  private move(step: 1 | -1): Promise<void> {
    const { index, isGone } = this.place;
    return this.showFrom(isGone && step > 0 ? index : index + step);
  }

  private async decide(decide: Decide, clicked: Finding | undefined): Promise<void> {
    const seen = this.shown && vscode.window.visibleTextEditors.includes(this.shown.editor) && !this.place.isGone ? this.shown.finding : undefined;
    const finding = clicked ?? seen;
    if (finding) {
      const { editor, resolved } = await this.show(finding);
      if (resolved === undefined || (resolved && !(await decide(editor, resolved)))) return;
    }

    const { index } = this.place;
    this.queue.tree.replace((other) => other === finding, []);
    await this.showFrom(index);
  }

  /** Shows the finding at a place in the queue, and drops on the way those that are findings no longer. */
  private async showFrom(index: number): Promise<void> {
    for (;;) {
      const { inOrder } = this.queue.tree;
      const finding = inOrder[Math.max(0, Math.min(index, inOrder.length - 1))];
      if (!finding) {
        this.unmark();
        return;
      }

      const isStanding = await this.show(finding).then(({ resolved }) => resolved !== null, () => false);
      if (isStanding) {
        // The list redraws slowly, and the next key need not wait for it. A later key may have removed the row by then.
        this.queue.view.reveal(finding, { focus: true }).then(undefined, () => undefined);
        return;
      }

      this.queue.tree.replace((other) => other === finding, []);
    }
  }

  private async show(finding: Finding) {
    const editor = await showAsCorpusFile(finding.uri, { preserveFocus: true, preview: true });
    const resolved = await this.server.ask('nerlsp/resolveFinding', editor.document, { id: finding.id });
    this.unmark();
    this.shown = { finding, editor, index: this.queue.tree.inOrder.indexOf(finding) };
    if (resolved) {
      const range = toRange(resolved.range);
      editor.selection = new vscode.Selection(range.start, range.start);
      editor.revealRange(range, vscode.TextEditorRevealType.InCenter);
      editor.setDecorations(this.marker, [{ range, renderOptions: resolved.fix && { after: { contentText: ` ⏎ ${resolved.fix.title} ` } } }]);
    }

    return { editor, resolved };
  }
}
