import assert from 'node:assert/strict';
import test from 'node:test';
import { withVsCode } from '../driver/vscode.mjs';

// VS Code takes its keys from the browser's system.
const window = { userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36' };
const files = { 'a.muc': 'Tôi sống ở <ENAMEX TYPE="LOCATION">Hà Nội</ENAMEX> từ năm ngoái.\n', 'b.muc': 'Trời mưa.\n' };

test('the keys of Windows', (t) => withVsCode({ name: 'windows-keys', files, window }, async (vscode) => {
  await vscode.open('b.muc');
  await vscode.open('a.muc');
  await vscode.status('NerLsp: vi').waitFor();
  await vscode.goTo(1, 38);

  await t.test('Alt with a full stop or a comma moves the end of a tag', async () => {
    await vscode.press('Alt+Period');
    await vscode.holds('Hà Nội từ</ENAMEX>');
    await vscode.press('Alt+Comma');
    await vscode.holds('Hà Nội</ENAMEX>');
  });

  await t.test('Alt with an arrow goes back and forward, and changes no tag', async () => {
    await vscode.open('b.muc');
    await vscode.holds('Trời mưa');
    await vscode.press('Alt+ArrowLeft');
    await vscode.holds('Hà Nội</ENAMEX>');
    await vscode.press('Alt+ArrowRight');
    await vscode.holds('Trời mưa');
    await vscode.command('File: Save All');
    assert.equal(vscode.read('a.muc'), files['a.muc']);
  });
}));
