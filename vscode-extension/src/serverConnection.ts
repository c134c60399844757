import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import {
  DidChangeConfigurationNotification, ErrorAction, type ErrorHandler, type LanguageClient, LSPErrorCodes, ResponseError, State,
} from 'vscode-languageclient/node';
import { LeanClient } from './leanClient';
import type { Answers } from './protocol';
import { showsInlayHints } from './reading/inlayHints';
import { holdsAnnotation, isCorpusFile, ownLanguages, sharedLanguages } from './recognition';
import { findServer } from './serverPath';

/** A change to any file cancels the running requests. */
const maxAttempts = 3;

/** A step over many files brings as many changes. */
const maxInsistence = 200;

/** A request to a dead server can fail before the client has noticed the death. */
const noticeMilliseconds = 250;

const wasOvertaken = (error: unknown) => error instanceof ResponseError
  && [LSPErrorCodes.ContentModified, LSPErrorCodes.RequestCancelled].some((code) => code === error.code);

/** A command from the palette has no argument, and is meant for the corpus of the file in view. */
function activeCorpus(): { uri: string }[] {
  const document = vscode.window.activeTextEditor?.document;
  return document && isCorpusFile(document) ? [{ uri: document.uri.toString() }] : [];
}

/** Quick Fix also asks at each other finding of the cursor's line, and a line here is often a whole paragraph. */
function isAwayFromTheCursor(document: vscode.TextDocument, range: vscode.Range): boolean {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document !== document || !range.isEmpty) return false;
  return range.start.line === editor.selection.active.line && !editor.selection.contains(range);
}

/** Starts and stops the language server, one step at a time, so that quick restarts never leave two running. */
export class ServerConnection {
  private client: LanguageClient | undefined;
  private lastStep: Promise<void> = Promise.resolve();
  private readonly stateChanged = new vscode.EventEmitter<void>();
  private readonly reviewed = new vscode.EventEmitter<vscode.Uri>();
  private readonly learned = new vscode.EventEmitter<boolean>();
  private isWanted = false;

  readonly onDidChangeState = this.stateChanged.event;

  readonly onDidReview = this.reviewed.event;

  /** At each step of learning, with whether it has ended. */
  readonly onDidLearn = this.learned.event;

  /** The percentage that is done, while a corpus is being learned. */
  learning: number | undefined;

  constructor(
    private readonly extensionPath: string,
    private readonly log: vscode.LogOutputChannel,
    private readonly watchedFiles: vscode.FileSystemWatcher,
  ) {}

  get isRunning(): boolean {
    return this.client?.isRunning() === true;
  }

  /** Starts the server at its first use, since any text file activates the extension. Completes once no restart is under way. */
  async started(): Promise<void> {
    await (this.isWanted ? this.lastStep : this.restart());
    // After a death the client restarts by itself, and start() joins that attempt. The client reports a failure.
    if (this.client?.state === State.Starting) await this.client.start().catch(() => undefined);
  }

  /** Null if the server has no answer, and undefined if it was not reached or an edit overtook the request. */
  async ask<Method extends keyof Answers>(method: Method, document: vscode.TextDocument, parameters?: object): Promise<Answers[Method] | null | undefined> {
    const { version } = document;
    return this.send(method, { textDocument: { uri: document.uri.toString() }, ...parameters }, () => document.version === version);
  }

  /** Runs a command for every corpus. Undefined if it did not finish. */
  async run<Result>(command: string): Promise<Result | undefined> {
    return await this.send<Result>('workspace/executeCommand', { command }, () => true) ?? undefined;
  }

  /** For a request that is safe to send again however often edits overtake it. Undefined if it failed. */
  async insist<Result>(method: string, parameters: object): Promise<Result | undefined> {
    return await this.send<Result>(method, parameters, () => true, maxInsistence) ?? undefined;
  }

  /** Sends a document that was held back when it was opened. A server that starts later gets it with the others. */
  async open(document: vscode.TextDocument): Promise<void> {
    if (this.isRunning) await this.client?.getFeature('textDocument/didOpen').getProvider(document)?.send(document);
    else await this.started();
  }

  renewInlayHints(): void {
    for (const { document } of vscode.window.visibleTextEditors)
      this.client?.getFeature('textDocument/inlayHint').getProvider(document)?.onDidChangeInlayHints.fire();
  }

  restart(): Promise<void> {
    this.isWanted = true;
    void this.stop();
    return this.enqueue(async () => {
      this.client = this.createClient();
      this.client.onDidChangeState(({ newState }) => {
        this.learning = undefined;
        void vscode.commands.executeCommand('setContext', 'nerlsp.isRunning', newState === State.Running);
        this.stateChanged.fire();
      });
      await this.client.start();
    });
  }

  stop(): Promise<void> {
    return this.enqueue(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose();
    });
  }

  sendSettings(): Promise<void> {
    return this.enqueue(async () => {
      const settings = { nerlsp: vscode.workspace.getConfiguration('nerlsp') };
      await this.client?.sendNotification(DidChangeConfigurationNotification.type, { settings });
    });
  }

  private async send<Answer>(
    method: string, parameters: object, isStillWanted: () => boolean, attempts = maxAttempts,
  ): Promise<Answer | null | undefined> {
    let failures = 0;
    for (let attempt = 0; attempt < attempts && failures < maxAttempts; attempt++) {
      await this.started();
      if (!this.isRunning || !isStillWanted()) break;
      try {
        return await this.client?.sendRequest<Answer | null>(method, parameters) ?? null;
      } catch (error) {
        this.log.debug(`${method}: ${String(error)}`);
        if (wasOvertaken(error)) continue;
        failures++;
        await sleep(noticeMilliseconds);
      }
    }
    return undefined;
  }

  private createClient(): LanguageClient {
    const client = new LeanClient(
      'nerlsp',
      'NerLsp',
      // The client's default working folder is the workspace, where a relative command must not be looked up.
      { command: findServer(this.extensionPath), args: ['serve', '--stdio'], options: { cwd: this.extensionPath } },
      {
        documentSelector: [...[...ownLanguages, ...sharedLanguages].map((language) => ({ language })), { scheme: 'file', pattern: '**/*.ann' }],
        outputChannel: this.log,
        // By default, a keystroke sent to a server that has just died would stop the client for good.
        errorHandler: { error: () => ({ action: ErrorAction.Continue, handled: true }), closed: () => restarts.closed() },
        synchronize: { fileEvents: this.watchedFiles },
        middleware: {
          // The server never sees a JSON file that is no corpus.
          didOpen: (document, next) => (holdsAnnotation(document) ? next(document) : Promise.resolve()),
          didChange: (change, next) => (holdsAnnotation(change.document) ? next(change) : Promise.resolve()),
          provideInlayHints: (document, range, token, next) => (showsInlayHints(document) ? next(document, range, token) : []),
          provideCodeActions: (document, range, context, token, next) => (
            isAwayFromTheCursor(document, range) ? [] : next(document, range, context, token)),
          // VS Code draws a "write" in the blue of a person's tag.
          provideDocumentHighlights: async (document, position, token, next) =>
            (await next(document, position, token))?.map(({ range }) => new vscode.DocumentHighlight(range)),
          executeCommand: (command, args, next) => next(command, args.length > 0 ? args : activeCorpus()) as unknown,
          handleDiagnostics: (uri, diagnostics, next) => {
            next(uri, diagnostics);
            this.reviewed.fire(uri);
          },
          handleWorkDoneProgress: (token, progress, next) => {
            next(token, progress);
            this.learning = progress.kind === 'end' ? undefined : progress.percentage ?? 0;
            this.learned.fire(progress.kind === 'end');
          },
        },
        initializationOptions: () => vscode.workspace.getConfiguration('nerlsp'),
      },
    );
    const restarts: ErrorHandler = client.createDefaultErrorHandler();
    return client;
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    // The client itself tells the user when a server fails to start.
    this.lastStep = this.lastStep.then(step).catch((error: unknown) => {
      this.log.error(String(error));
    });
    return this.lastStep;
  }
}
