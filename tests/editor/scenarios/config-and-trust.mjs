import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { until } from '../driver/until.mjs';
import { withVsCode } from '../driver/vscode.mjs';
import { writeFile } from '../driver/workbench.mjs';

const setUp = {
  name: 'config-and-trust',
  trusted: false,
  settings: { 'security.workspace.trust.enabled': true, 'security.workspace.trust.startupPrompt': 'never' },
  files: {
    'news.muc': 'Chúng tôi sống ở <ENAMEX TYPE="PERSON">Hà Nội</ENAMEX> từ năm ngoái.\n',
    'legacy.muc': Buffer.from('<ENAMEX TYPE="LOCATION">Zürich', 'latin1'),
    'tools/server': '#!/bin/sh\ntouch "$0.ran"\n',
  },
};

test('a workspace that is not trusted', (t) => withVsCode(setUp, async (vscode) => {
  const server = path.join(vscode.folder, 'tools/server');
  vscode.setWorkspaceSettings({ 'nerlsp.serverPath': server });
  await vscode.open('news.muc');

  await t.test('nerlsp.json holds as soon as it is written', async () => {
    await vscode.squiggles('warning').waitFor();
    writeFile(vscode.folder, 'nerlsp.json', '{ "severities": { "wrong-type": "error" } }');
    await vscode.squiggles('error').waitFor();
    assert.equal(await vscode.squiggles('warning').count(), 0);
  });

  await t.test('the server and the schema both name a mistake in it', async () => {
    writeFile(vscode.folder, 'nerlsp.json', '{ "treshold": 1 }');
    assert.match(await vscode.notification('treshold').innerText(), /default settings/);
    await vscode.command('Notifications: Clear All Notifications');
    await vscode.open('nerlsp.json');
    await vscode.command('View: Focus Problems');
    await vscode.problem('Property treshold is not allowed').waitFor();
  });

  await t.test('a file in another encoding gets the remedy in place of findings', async () => {
    await vscode.open('legacy.muc');
    await vscode.problem('Reopen with Encoding').waitFor();
    assert.equal(await vscode.problem('never closed').count(), 0);
  });

  await t.test('its own server runs only once it is trusted', async () => {
    assert.equal(fs.existsSync(`${server}.ran`), false);
    await vscode.trustWorkspace();
    await until("the workspace's server to run", () => fs.existsSync(`${server}.ran`));
  });
}));
