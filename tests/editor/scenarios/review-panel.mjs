import assert from 'node:assert/strict';
import test from 'node:test';
import { until } from '../driver/until.mjs';
import { withVsCode } from '../driver/vscode.mjs';

const tag = (type, words) => `<ENAMEX TYPE="${type}">${words}</ENAMEX>`;
const newsWith = (type, clover = 'cỏ ba lá') => `Trời mưa &lt;b&gt; rất to.\nChúng tôi sống ở ${tag(type, 'Hà Nội')} từ năm ngoái.\nHọ trồng ${clover} và bán ${clover}.\n`;
const rowsWith = (type, [first, rest] = ['O', 'O']) => [
  'Anh O', 'ấy O', 'sống O', 'ở O', `Đà B-${type}`, `Nẵng I-${type}`, 'từ O', 'nhỏ O', '. O', '',
  'Ong O', 'thích O', `cỏ ${first}`, `ba ${rest}`, `lá ${rest}`, '<img/src=x> O', '. O', '',
].join('\n');
const files = { 'news.muc': newsWith('PERSON'), 'rows.conll': rowsWith('PER') };
const setUp = { name: 'review-panel', files, settings: { 'files.autoSave': 'off', 'nerlsp.minConfidence': 0.05 } };

const plainNews = (text) => text.replaceAll(/<\/?ENAMEX[^>]*>/g, '');
const plainRows = (text) => text.replaceAll(/ .*/g, '');

test('the review panel', (t) => withVsCode(setUp, async (vscode) => {
  const { panel } = vscode;
  const onDisk = () => [vscode.read('news.muc'), vscode.read('rows.conll')];
  async function save() {
    await panel.heads('unsaved');
    await vscode.press('Control+s');
    await panel.heads('All saved');
    return onDisk();
  }

  await t.test('the first corpus file points to the review, which draws a finding as spans', async () => {
    await vscode.open('news.muc');
    await vscode.notification('F4 takes you through').waitFor();
    await vscode.command('Notifications: Clear All Notifications');
    await vscode.press('F4');
    await panel.showsFinding('Hà Nội');
    assert.match(await panel.drawn('.context'), /^Trời mưa .*b.* rất to\.\nChúng tôi sống ở \[PER Hà Nội\]/);
    assert.equal(await panel.drawn('.proposed .prose'), 'Chúng tôi sống ở [LOC Hà Nội] từ năm ngoái.');
  });

  await t.test('the mouse and the edge keys change the proposal', async () => {
    await panel.drag('.context', 'Nội', 'năm');
    await panel.draws('.proposed .prose', 'Hà [LOC Nội từ năm]');
    await vscode.press('Alt+ArrowUp');
    await panel.draws('.proposed .prose', '[LOC Hà Nội từ năm]');
    await vscode.press('Escape');
    await panel.draws('.proposed .prose', '[LOC Hà Nội] từ');
  });

  await t.test('keys decide in ENAMEX and in CoNLL, whose text stays text', async () => {
    await vscode.press('Enter');
    await panel.showsFinding('Đà Nẵng');
    assert.equal(await panel.drawn('.context'), 'Anh ấy sống ở [PER Đà Nẵng] từ nhỏ .\nOng thích cỏ ba lá <img/src=x> .');
    assert.equal(await panel.part('img').count(), 0);
    await vscode.press('3');
    await panel.heads('2 of the last 2 real');
    await panel.heads('2 unsaved');
    assert.deepEqual(await save(), [newsWith('LOCATION'), rowsWith('ORG')]);
  });

  await t.test('undo walks back across the files, and the keys stay in the panel', async () => {
    await vscode.press('Control+z');
    await panel.showsFinding('Đà Nẵng');
    await vscode.press('Control+z');
    await panel.showsFinding('Hà Nội');
    assert.deepEqual(await save(), Object.values(files));
    await vscode.press('Control+y');
    await panel.showsFinding('Đà Nẵng');
    await vscode.press('f');
    await vscode.holds('B-PER');
    assert.ok(await panel.hasFocus());
    assert.deepEqual(await save(), [newsWith('LOCATION'), rowsWith('PER')]);
  });

  await t.test('a review goes on after a restart, and takes a key that an input method has hidden', async () => {
    await vscode.reload();
    await panel.showsFinding('Đà Nẵng');
    await panel.heads('1 decided');
    await panel.part('h1').click();
    await panel.pressThroughInputMethod('Digit2');
    await panel.heads('2 decided');
    assert.deepEqual(await save(), [newsWith('LOCATION'), rowsWith('LOC')]);
  });

  await t.test('a name gets a new type in the document, and its other places follow as one step', async () => {
    await vscode.open('news.muc');
    await vscode.command('NerLsp: Annotate This Document');
    await panel.drag('.passage', 'cỏ', 'lá');
    await panel.part('.focused', 'cỏ ba lá').waitFor();
    await vscode.press('n');
    await vscode.answer('CROP');
    await panel.part('.legend button', 'CROP').waitFor();
    await vscode.press('5');
    await panel.says('Tag the other 2 "cỏ ba lá" as CROP');
    await vscode.press('p');
    await panel.says('2 places ticked');
    await vscode.press('Enter');
    await panel.part('h2', 'CROP · 3 places').waitFor();
    assert.deepEqual(await save(), [newsWith('LOCATION', tag('CROP', 'cỏ ba lá')), rowsWith('LOC', ['B-CROP', 'I-CROP'])]);

    for (const key of ['PageUp', 'ArrowDown', 'Space', 'Space', '0']) await vscode.press(key);
    await panel.part('h2', 'Not tagged · 2 places').waitFor();
    await vscode.press('Control+z');
    await panel.part('h2', 'CROP · 3 places').waitFor();
  });

  await t.test('random keys change no text', async () => {
    const keys = [
      ...'0123456=dddmmrrpgxk', 'Enter', 'Enter', 'Delete', 'Backspace', 'Space', 'Escape', 'Tab', 'Home', 'Control+z', 'Control+y', 'Control+a', 'Control+v', 'Control+2',
      ...['Up', 'Down', 'Left', 'Right'].flatMap((arrow) => ['', 'Alt+', 'Shift+'].map((held) => `${held}Arrow${arrow}`)),
    ];
    const before = onDisk();
    let seed = 13;
    for (let count = 0; count < 300; count++) {
      seed = (seed * 48271) % 2147483647;
      const key = keys[seed % keys.length];
      await vscode.press(key);
      await vscode.page.waitForTimeout(25);
      // In a question the keys are VS Code's, and Ctrl+2 would go to a text editor.
      await vscode.returnToPanel({ expectsQuestion: key === 'm' });
    }

    // A last action that shows when all before it have been answered.
    await vscode.command('NerLsp: Show Every Mention');
    await panel.part('h1', 'Press M').waitFor();
    await panel.part('h1').click();
    await vscode.press('Control+s');
    await panel.heads('All saved');
    await until('the files to be saved', () => onDisk().join() !== before.join());
    assert.equal(plainNews(vscode.read('news.muc')), plainNews(files['news.muc']));
    assert.equal(plainRows(vscode.read('rows.conll')), plainRows(files['rows.conll']));
  });
}));
