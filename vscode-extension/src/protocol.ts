import * as vscode from 'vscode';
import type { Position, Range, TextEdit } from 'vscode-languageclient/node';

export interface DrawnEntity {
  open: Range;
  type: Range;
  close: Range;
  label: string;
  colour: number;
  level: number;
}

export interface Finding {
  id: string;
  uri: string;
  range: Range;
  code: string;
  severity: 1 | 2 | 3 | 4;
  confidence: number;
  message: string;
  summary: string;
  mistake: string | null;
}

export interface ServerCommand {
  command: string;
  arguments: unknown[];
}

export interface ResolvedFinding {
  version: number;
  range: Range;
  fix?: { title: string; edits: TextEdit[]; command: ServerCommand | null };
  dismissal?: ServerCommand | null;
}

export interface TagEdit {
  version: number;
  edits: TextEdit[];
  cursors: Position[];
  note: string | null;
}

export interface UncertainFile {
  uri: string;
  isTagged: boolean;
  doubts: number;
}

/** The server's own requests about a document, with their answers. docs/protocol.md describes them. */
export interface Answers {
  'nerlsp/entities': { version: number; entities: DrawnEntity[] };
  'nerlsp/tagSet': { model: string | null; types: string[] };
  'nerlsp/editTags': TagEdit;
  'nerlsp/preAnnotate': TagEdit;
  'nerlsp/findings': Finding[];
  'nerlsp/resolveFinding': ResolvedFinding;
}

export const toPosition = ({ line, character }: Position) => new vscode.Position(line, character);

export const toRange = ({ start, end }: Range) => new vscode.Range(toPosition(start), toPosition(end));

export const fromRange = ({ start, end }: vscode.Range): Range => ({
  start: { line: start.line, character: start.character },
  end: { line: end.line, character: end.character },
});

/** One step of undo. False if the text has changed since the edits were made for it. */
export async function applyEdits(editor: vscode.TextEditor, version: number, edits: TextEdit[]): Promise<boolean> {
  return editor.document.version === version && editor.edit((builder) => {
    for (const { range, newText } of edits) builder.replace(toRange(range), newText);
  });
}
