import fs from 'node:fs';
import { sampleFile } from '../../scripts/lib/samples.mjs';
import { withVsCode } from './driver/vscode.mjs';
import { percentile } from './percentile.mjs';

const keys = 60;
const sample = fs.readFileSync(sampleFile, 'utf8');
const text = sample.repeat(Math.ceil(1_000_000 / Buffer.byteLength(sample)));

/** In the window: from the next key to the end of the frame after it. */
function startTiming(editor) {
  const window = editor.ownerDocument.defaultView;
  window.timing = new Promise((resolve) => {
    const report = (event) => window.setTimeout(() => resolve(window.performance.now() - event.timeStamp));
    window.addEventListener('keydown', (event) => window.requestAnimationFrame(() => report(event)), { capture: true, once: true });
  });
}

async function timeKeys(vscode, label) {
  await vscode.goTo(20, 1);
  const times = [];
  while (times.length < keys) {
    await vscode.page.waitForTimeout(150);
    await vscode.editor.evaluate(startTiming);
    await vscode.press(times.length % 5 === 4 ? 'Space' : 'a');
    times.push(await vscode.editor.evaluate((editor) => editor.ownerDocument.defaultView.timing));
  }

  const at = (share) => percentile(times, share);
  console.log(`${label}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`);
}

const settings = { 'files.autoSave': 'off', 'editor.wordWrap': 'on' };
await withVsCode({ name: 'typing-benchmark', files: { 'plain.dat': text, 'tagged.muc': text }, settings }, async (vscode) => {
  await vscode.open('plain.dat');
  await timeKeys(vscode, 'plain text');
  await vscode.open('tagged.muc');
  await vscode.status('NerLsp').waitFor();
  await timeKeys(vscode, 'ENAMEX, just opened');
  await vscode.status('NerLsp: vi').waitFor();
  await timeKeys(vscode, 'ENAMEX');
  await vscode.press('Control+e');
  await timeKeys(vscode, 'ENAMEX in reading mode');
});
