import fs from 'node:fs';
import path from 'node:path';
import { withVsCode } from './driver/vscode.mjs';
import { percentile } from './percentile.mjs';

const [folder, pause = '1000'] = process.argv.slice(2);
const decisions = 100;
const keys = ['Enter', 'Delete', 'Enter', 'ArrowDown', 'Delete'];

const paths = fs.readdirSync(folder, { recursive: true }).filter((name) => fs.statSync(path.join(folder, name)).isFile()).sort();
const files = Object.fromEntries(paths.map((name, number) => [`${1000 + number}${path.extname(name)}`, fs.readFileSync(path.join(folder, name))]));
const [first] = Object.keys(files);

/** In the panel: from the next key to the frame that shows another finding. */
function startTiming(main) {
  const page = main.ownerDocument.defaultView;
  const subject = main.dataset.subject;
  let pressed;
  page.addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true, once: true });
  page.timing = new Promise((resolve) => {
    const observer = new page.MutationObserver(() => {
      if (main.dataset.subject === subject) return;
      observer.disconnect();
      page.requestAnimationFrame(() => resolve(page.performance.now() - pressed));
    });
    observer.observe(main, { childList: true });
  });
}

await withVsCode({ name: 'panel-benchmark', files, settings: { 'files.autoSave': 'off', 'nerlsp.minConfidence': 0.05 } }, async (vscode) => {
  await vscode.open(first);
  await vscode.notification('Learn the tags').getByRole('button', { name: 'Learn', exact: true }).click();
  await vscode.notification('Learned').waitFor({ timeout: 600_000 });
  await vscode.command('NerLsp: Review the Corpus');
  const main = vscode.panel.part('main.finding');
  await main.waitFor();
  console.log(`${/[\d,]+ left/.exec(await vscode.panel.part('header').innerText())} at the start`);

  const times = [];
  while (times.length < decisions) {
    await vscode.page.waitForTimeout(Number(pause));
    // A fault cannot be dismissed.
    const isFault = (await vscode.panel.part('.confidence').count()) === 0;
    await main.evaluate(startTiming);
    await vscode.press(isFault ? 'Enter' : keys[times.length % keys.length]);
    times.push(await main.evaluate((element) => element.ownerDocument.defaultView.timing));
  }

  const at = (share) => percentile(times, share);
  console.log(`From a key to the next finding, with ${pause} ms to read each: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, slowest ${at(1)} ms`);
});
