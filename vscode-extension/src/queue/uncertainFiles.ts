import * as vscode from 'vscode';
import type { UncertainFile } from '../protocol';
import { showAsCorpusFile } from '../recognition';
import type { ServerConnection } from '../serverConnection';

/** The list of files to annotate next. VS Code asks for it only while it is in view. */
export function registerUncertainFiles(server: ServerConnection): vscode.Disposable {
  const outdated = new vscode.EventEmitter<void>();
  const treeDataProvider: vscode.TreeDataProvider<UncertainFile> = {
    onDidChangeTreeData: outdated.event,
    async getChildren() {
      const files = await server.run<UncertainFile[]>('nerlsp.uncertainFiles');
      view.message = !files ? 'The ranking did not finish. Refresh to run it again.' : files.length === 0 ? 'The model doubts no file here.' : '';
      return files ?? [];
    },
    getTreeItem({ uri, isTagged, doubts }) {
      const resourceUri = vscode.Uri.parse(uri);
      return Object.assign(new vscode.TreeItem(resourceUri), {
        description: `${doubts.toFixed(0)}‰${isTagged ? '' : ' · no tags yet'}`,
        tooltip: `${vscode.workspace.asRelativePath(resourceUri)}\nThe model expects to get ${doubts.toFixed(0)} entities wrong in 1,000 words.`,
        command: { title: 'Open', command: 'nerlsp.files.open', arguments: [uri] },
      });
    },
  };
  const view = vscode.window.createTreeView('nerlsp.files', { treeDataProvider });
  return vscode.Disposable.from(
    view,
    outdated,
    server.onDidLearn((isDone) => { if (isDone) outdated.fire(); }),
    vscode.commands.registerCommand('nerlsp.files.refresh', () => { outdated.fire(); }),
    vscode.commands.registerCommand('nerlsp.files.open', (uri: string) => showAsCorpusFile(uri, { preview: true })),
  );
}
