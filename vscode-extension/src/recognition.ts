import * as vscode from 'vscode';

const candidateName = /\.(txt|sgml|name)$/i;
const openingTag = /<(b_)?enamex\s[^<>]*\btype\s*=/i;
const searchedLength = 1 << 20;

export const isEnamex = (document: vscode.TextDocument) => document.languageId === 'enamex';

/** Takes over the text files that hold ENAMEX tags, and no others. */
export function recogniseTaggedFiles(): vscode.Disposable {
  // A change of language opens the document again, and the user's choice of another must stand.
  const taken = new WeakSet<vscode.TextDocument>();
  const consider = (document: vscode.TextDocument) => {
    if (isEnamex(document) || taken.has(document) || !candidateName.test(document.uri.path)) return;
    if (!openingTag.test(document.getText(new vscode.Range(document.positionAt(0), document.positionAt(searchedLength))))) return;
    taken.add(document);
    void vscode.languages.setTextDocumentLanguage(document, 'enamex');
  };
  vscode.workspace.textDocuments.forEach(consider);
  return vscode.Disposable.from(vscode.workspace.onDidOpenTextDocument(consider), vscode.workspace.onDidSaveTextDocument(consider));
}

/** Opens a file of the corpus as ENAMEX, whatever its name. */
export async function showAsEnamex(uri: string, options: vscode.TextDocumentShowOptions): Promise<vscode.TextEditor> {
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
  return vscode.window.showTextDocument(isEnamex(document) ? document : await vscode.languages.setTextDocumentLanguage(document, 'enamex'), options);
}
