import assert from 'node:assert/strict';
import test from 'node:test';
import { withVsCode } from '../driver/vscode.mjs';

const file = 'news.enamex';
const textWith = (type) => `Chúng tôi sống ở <ENAMEX TYPE="${type}">Hà Nội</ENAMEX> từ năm ngoái.\n`;
const setUp = {
  name: 'settings-and-restart',
  files: { [file]: `${textWith('PERSON').replace('</ENAMEX>', '</ENAMEX></ENAMEX>')}Trời mưa</ENAMEX>.\n`, 'nerlsp.json': '{ "fixThreshold": 0.5 }' },
  settings: { 'nerlsp.model': 'gone.nerlsp' },
};

test('recovering from a missing model', (t) => withVsCode(setUp, async (vscode) => {
  await vscode.open(file);

  await t.test('a message names the model, and the markup is still checked', async () => {
    await vscode.notification('gone.nerlsp').waitFor();
    await vscode.squiggles('error').nth(1).waitFor();
    assert.equal(await vscode.squiggles('warning').count(), 0);
  });

  await t.test('a restart tries the model again', async () => {
    await vscode.command('Notifications: Clear All Notifications');
    await vscode.notification('gone.nerlsp').waitFor({ state: 'detached' });
    await vscode.command('NerLsp: Restart Server');
    assert.match(await vscode.notification('gone.nerlsp').innerText(), /Only the markup is checked/);
  });

  await t.test('a changed setting holds at once, and Fix All mends all that needs no guess', async () => {
    vscode.setWorkspaceSettings({ 'nerlsp.model': 'vi' });
    await vscode.squiggles('warning').waitFor();
    await vscode.command('Fix All');
    await vscode.squiggles('warning').waitFor({ state: 'detached' });
    assert.equal(await vscode.save(file), `${textWith('LOCATION')}Trời mưa</ENAMEX>.\n`);
  });
}));
