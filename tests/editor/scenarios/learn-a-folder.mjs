import assert from 'node:assert/strict';
import test from 'node:test';
import { until } from '../driver/until.mjs';
import { withVsCode } from '../driver/vscode.mjs';

const syllables = ['ba', 'ko', 'mi', 'ru', 'sen', 'tal', 'vo', 'zen'];
const nameOf = (number) => `${'BDFGHKL'[number % 7]}${syllables[number % 8]}${syllables[Math.floor(number / 8) % 8]}`;
const stop = (name, type = 'PORT') => `The ship stopped in <ENAMEX TYPE="${type}">${name}</ENAMEX> for water.\n`;
const voyage = (name, type = 'CREW') => `Yesterday captain <ENAMEX TYPE="${type}">${name}</ENAMEX> sailed home.\n`;
const logOf = (log) => Array.from({ length: 30 }, (_, line) => (line % 2 ? stop : voyage)(nameOf(30 * log + line))).join('');
const files = {
  ...Object.fromEntries([1, 2, 3, 4, 5].map((log) => [`log${log}.muc`, logOf(log)])),
  'doubt.muc': stop('Qbako', 'CREW'),
  'slip.muc': voyage('Wmiru', 'PORT'),
  'twin.muc': `\uFEFF${voyage('Wmiru', 'PORT')}`,
};

// A low threshold, so that no step depends on the exact confidence of a model that has learned so little.
const settings = { 'files.autoSave': 'off', 'nerlsp.minConfidence': 0.05 };

test('learning a folder', (t) => withVsCode({ name: 'learn-a-folder', files, settings }, async (vscode) => {
  const squiggle = vscode.squiggles('warning');
  await vscode.open('doubt.muc');

  await t.test('the offer is taken, and the learned model speaks', async () => {
    await vscode.notification('Learn the tags of corpus').getByRole('button', { name: 'Learn', exact: true }).click();
    await vscode.notification('Learned corpus').waitFor();
    await vscode.command('Notifications: Clear All Notifications');
    assert.match(await vscode.hover(squiggle, 'Model: learned from this corpus'), /looks like PORT.*Against: /);
  });

  await t.test('a dismissal survives a restart, and closed files are listed', async () => {
    await vscode.chooseQuickFix(squiggle, 'The annotation is right');
    await squiggle.waitFor({ state: 'detached' });
    assert.match(vscode.read('.nerlsp/dismissed.jsonl'), /Qbako/);
    await vscode.command('NerLsp: Restart Server');
    await vscode.command('NerLsp: Show Findings of the Whole Corpus');
    await vscode.problem('twin.muc').waitFor();
    assert.equal(await vscode.problem('Qbako').count(), 0);
  });

  await t.test('a fix in the corpus is previewed, and keeps the byte-order mark of a closed file', async () => {
    await vscode.open('slip.muc');
    await vscode.chooseQuickFix(squiggle, 'all in the corpus');
    await vscode.confirmPreview();
    await squiggle.waitFor({ state: 'detached' });
    await vscode.unsavedTab('twin.muc').waitFor();
    await vscode.command('File: Save All');
    await until('the closed file to be saved', () => vscode.read('twin.muc').includes('CREW'));
    assert.equal(vscode.read('twin.muc'), `\uFEFF${voyage('Wmiru')}`);
  });

  await t.test('the dismissal was all that hid the finding', async () => {
    await vscode.open('doubt.muc');
    await vscode.chooseAction('Qbako', 'Undo the dismissal');
    assert.match(await vscode.hover(squiggle, 'Model: learned from this corpus'), /looks like PORT/);
  });
}));
