import * as vscode from 'vscode';
import { isCorpusFile } from './recognition';
import { Debounced } from './scheduling';
import type { ServerConnection } from './serverConnection';
import { withoutIcons } from './userText';

const notRunning = '$(debug-disconnect) NerLsp: not running';

/** Shows the model that judges the file in view, or the learning that is under way. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('nerlsp.status', vscode.StatusBarAlignment.Right, 100);
  private readonly renewal = new Debounced(() => this.renew());
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly server: ServerConnection) {
    this.item.name = 'NerLsp';
    this.item.command = { title: 'NerLsp commands', command: 'workbench.action.quickOpen', arguments: ['>NerLsp: '] };
    const renew = () => { this.renewal.schedule(200); };
    this.subscriptions = vscode.Disposable.from(
      this.item,
      this.renewal,
      server.onDidChangeState(renew),
      server.onDidReview(renew),
      server.onDidLearn(renew),
      vscode.window.onDidChangeActiveTextEditor(renew),
      vscode.workspace.onDidOpenTextDocument(renew),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async renew(): Promise<void> {
    const document = vscode.window.activeTextEditor?.document;
    if (this.server.learning !== undefined) this.show(`$(sync~spin) NerLsp: learning ${String(this.server.learning)}%`);
    else if (!document || !isCorpusFile(document)) this.item.hide();
    else if (!this.server.isRunning) this.show(notRunning);
    else {
      // The answer waits for the first review, which in a large file takes a while.
      if (this.item.text === notRunning) this.show('$(sync~spin) NerLsp: checking');
      const answer = await this.server.ask('nerlsp/tagSet', document);
      if (answer === undefined || document !== vscode.window.activeTextEditor?.document) return;
      const keys = answer?.types.slice(0, 8).map((type, index) => `${process.platform === 'darwin' ? 'Cmd' : 'Ctrl'}+${String(index + 1)}: ${type}`);
      this.show(`$(tag) NerLsp: ${answer ? withoutIcons(answer.model ?? 'markup only') : 'not checked'}`, keys?.join('\n'));
    }
  }

  private show(text: string, tooltip?: string): void {
    Object.assign(this.item, { text, tooltip });
    this.item.show();
  }
}
