import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/commands.mjs';
import { sampleFile } from '../../scripts/lib/samples.mjs';
import { withVsCode } from './driver/vscode.mjs';

const file = path.basename(sampleFile);
const setUp = {
  name: 'screenshot',
  folderName: 'samples',
  files: { [file]: fs.readFileSync(sampleFile, 'utf8') },
  window: { viewport: { width: 1360, height: 580 }, deviceScaleFactor: 1.5 },
  settings: {
    'editor.fontFamily': 'Noto Sans Mono',
    'editor.lineHeight': 1.6,
    'editor.minimap.enabled': false,
    // Room for the hover, so that it hides none of the text.
    'editor.padding.top': 255,
    'editor.scrollBeyondLastLine': false,
    '[enamex]': { 'editor.wordWrap': 'off' },
    'editor.occurrencesHighlight': 'off',
    'nerlsp.readingMode': true,
    'workbench.colorTheme': 'Default Dark Modern',
    'breadcrumbs.enabled': false,
  },
};

await withVsCode(setUp, async (vscode) => {
  await vscode.open(file);
  await vscode.squiggles('warning').first().waitFor();
  await vscode.press('F4');
  await vscode.selectedRow('never closed').waitFor();
  await vscode.row('Đại học').click();
  await vscode.selectedRow('Đại học').waitFor();
  await vscode.hover(vscode.squiggles('warning').first(), 'Level');
  await vscode.page.screenshot({ path: path.join(root, 'docs/screenshot.png') });
});
