import type * as vscode from 'vscode';

/** Runs an action once the calls for it have paused. */
export class Debounced implements vscode.Disposable {
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly action: () => unknown) {}

  schedule(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.action, milliseconds);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}

/** Runs steps one after another, so that a quick second key sees what the first has done. */
export class InTurn {
  private last: Promise<unknown> = Promise.resolve();

  run(step: () => Promise<void>): Promise<void> {
    const result = this.last.then(step);
    this.last = result.catch(() => undefined);
    return result;
  }
}
