import assert from 'node:assert/strict';
import test from 'node:test';
import { until } from '../driver/until.mjs';
import { withVsCode } from '../driver/vscode.mjs';

const home = (city, type = 'LOCATION') => `Chúng tôi sống ở <ENAMEX TYPE="${type}">${city}</ENAMEX> từ năm ngoái.\n`;
const files = { 'a.muc': `${home('Hà Nội')}Anh sống ở Đà Nẵng.\n`, 'b.muc': home('Hà Nội'), 'c.muc': home('Hải Phòng', 'PERSON') };

test('standard features', (t) => withVsCode({ name: 'navigate', files, settings: { 'files.autoSave': 'off' } }, async (vscode) => {
  await vscode.open('a.muc');
  await vscode.status('NerLsp: vi').waitFor();

  await t.test('completion and pre-annotation each tag the name', async () => {
    await vscode.goTo(2, 12);
    await vscode.page.keyboard.type('<');
    await vscode.suggestion('LOCATION').waitFor();
    await vscode.press('Enter');
    await vscode.holds('ở <ENAMEX TYPE="LOCATION">Đà Nẵng</ENAMEX>.');
    await vscode.press('Control+0');
    await vscode.holds('ở Đà Nẵng.');
    await vscode.command('NerLsp: Pre-annotate');
    await vscode.holds('ở <ENAMEX TYPE="LOCATION">Đà Nẵng</ENAMEX>.');
  });

  await t.test('a rename that is refused says why', async () => {
    await vscode.goTo(1, 44);
    await vscode.press('F2');
    await vscode.renameTo('A">');
    await vscode.notification('Nothing was renamed').waitFor();
  });

  await t.test('a type is renamed in closed files too', async () => {
    await vscode.goTo(1, 44);
    await vscode.press('F2');
    await vscode.renameTo('GPE');
    await vscode.holds('"GPE"');
    await until('both files to be saved', () => ['a.muc', 'b.muc'].every((file) => vscode.read(file).includes('GPE')));
    assert.equal(vscode.read('b.muc'), home('Hà Nội', 'GPE'));
    assert.equal(vscode.read('c.muc'), files['c.muc']);
  });

  await t.test('a workspace symbol leads to a closed file, whose code leads to its entry', async () => {
    await vscode.command('Go to Symbol in Workspace');
    await vscode.page.keyboard.type('Ph');
    await vscode.pick('Hải Phòng');
    await vscode.holds('Hải Phòng');
    await vscode.command('View: Focus Problems');
    await vscode.problem('Hải Phòng').getByText('wrong-type').click();
    await vscode.holds('### wrong-type');
  });
}));
