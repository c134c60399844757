import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Panel } from './panel.mjs';
import { until } from './until.mjs';

/** What a person can do and see in VS Code. All selectors are here, so that scenarios read as steps. */
export class Workbench {
  constructor(page, folder, processId) {
    this.processId = processId;
    this.page = page;
    this.folder = folder;
    this.editor = page.locator('.editor-instance .monaco-editor');
    this.panel = new Panel(page);
  }

  async open(file) {
    await this.page.locator('.explorer-folders-view .monaco-list-row', { hasText: file }).dblclick();
    await this.editor.locator('.view-line').first().waitFor();
  }

  async command(title) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.pick(title);
  }

  async pick(title) {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
  }

  /** @param {'error' | 'warning' | 'info' | 'hint'} severity */
  squiggles(severity) {
    return this.editor.locator(`.squiggly-${severity}`);
  }

  problem(text) {
    return this.page.locator('.markers-panel .monaco-list-row', { hasText: text });
  }

  status(text) {
    return this.page.locator('.statusbar-item', { hasText: text });
  }

  /** A row of a list in the side bar. */
  row(text) {
    return this.page.locator('.sidebar .monaco-list-row', { hasText: text });
  }

  selectedRow(text) {
    return this.page.locator('.sidebar .monaco-list-row.selected.focused', { hasText: text });
  }

  queueMessage(text) {
    return this.page.locator('.sidebar .tree-explorer-viewlet-tree-view .message', { hasText: text });
  }

  /** Waits until the editor holds some text, hidden or not. */
  holds(text) {
    return this.editor.locator('.view-line', { hasText: text }).first().waitFor();
  }

  /** The first line as the eye sees it: with the labels of decorations, and without shrunk text. */
  firstLineAsDrawn() {
    return this.editor.locator('.view-line').first().evaluate((line) => {
      const styleOf = (element, part) => line.ownerDocument.defaultView.getComputedStyle(element, part);
      const added = (element, part) => /^"(.*)"$/.exec(styleOf(element, part).content)?.[1] ?? '';
      const drawn = (element) => added(element, '::before') + (styleOf(element).fontSize === '0px' ? '' : element.textContent) + added(element, '::after');
      return [...line.querySelectorAll('span span')].map(drawn).join('').replaceAll('\u00a0', ' ');
    });
  }

  editorMessage(text) {
    return this.page.locator('.monaco-editor-overlaymessage', { hasText: text });
  }

  suggestion(text) {
    return this.page.locator('.suggest-widget .monaco-list-row.focused', { hasText: text });
  }

  async renameTo(name) {
    await this.page.locator('.rename-box input:focus').fill(name);
    await this.press('Enter');
  }

  /** Types into the input box that a command has opened. */
  async answer(text) {
    await this.page.locator('.quick-input-box input:focus').fill(text);
    await this.press('Enter');
    await this.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  }

  /** Closes a question that a key of the panel has opened. It comes only once the keys before it are answered. */
  async returnToPanel({ expectsQuestion = false } = {}) {
    const question = this.page.locator('.quick-input-widget');
    if (expectsQuestion) await question.waitFor({ timeout: 3000 }).catch(() => undefined);
    if (!(await question.isVisible())) return;
    await this.press('Escape');
    await question.waitFor({ state: 'hidden' });
  }

  /** As after a restart: the extension and its server start anew. */
  async reload() {
    const loaded = this.page.waitForEvent('load');
    await this.command('Developer: Reload Window');
    await loaded;
  }

  /** Clicks on some words, a little after their start. */
  async clickOn(text) {
    await this.editor.locator('.view-line span span', { hasText: text }).first().click({ position: { x: 12, y: 8 } });
  }

  async goTo(line, column) {
    await this.press('Control+g');
    await this.page.locator('.quick-input-box input').fill(`:${line}:${column}`);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: `line ${line}` }).waitFor();
    await this.press('Enter');
    await this.status(`Ln ${line},`).waitFor();
  }

  /** The ids of the language servers that this VS Code has started. */
  serverProcesses() {
    const rows = execFileSync('ps', ['-e', '-o', 'pid=,ppid=,comm='], { encoding: 'utf8' }).trim().split('\n').map((row) => row.trim().split(/\s+/));
    const below = (parent) => rows.filter((row) => row[1] === parent).flatMap((row) => [row, ...below(row[0])]);
    return below(String(this.processId)).filter((row) => row[2] === 'nerlsp').map((row) => Number(row[0]));
  }

  unsavedTab(file) {
    return this.page.locator('.tab.dirty', { hasText: file });
  }

  notification(text) {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  /** The colour in which the editor draws the token that holds `text`. */
  colourOf(text) {
    const token = this.editor.locator('.view-line span span', { hasText: text }).first();
    return token.evaluate((element) => element.ownerDocument.defaultView.getComputedStyle(element).color);
  }

  /** Rests the mouse on `target` until the hover contains `expected`, and gives all its text. */
  async hover(target, expected) {
    await this.page.mouse.move(...(await centreOf(target)), { steps: 5 });
    const hover = this.page.locator('.monaco-hover:visible', { hasText: expected });
    await hover.getByRole('button', { name: 'Quick Fix' }).waitFor();
    return (await hover.innerText()).replace(/\s+/g, ' ');
  }

  /** Opens the quick fix menu at `target`, and gives the title that Enter would apply. */
  async openQuickFixes(target) {
    await this.page.mouse.click(...(await centreOf(target)));
    // Not just any bulb: that of the cursor's last place may still show, and its renewal would cancel the menu.
    await this.editor.locator('[class*="lightbulb-autofix"], [class*="lightbulb-auto-fix"]').first().waitFor();
    const focused = this.page.locator('.action-widget .monaco-list-row.focused');
    // Diagnostics that arrive meanwhile cancel the menu, as when those of a closed file give way to live ones.
    await until('the menu', async () => {
      await this.press('Control+.');
      return focused.waitFor({ timeout: 2000 }).then(() => true, () => false);
    });
    return focused.innerText();
  }

  async chooseQuickFix(target, title) {
    await this.openQuickFixes(target);
    await this.#chooseFromMenu(title);
  }

  /** Chooses a code action at some text that has no squiggle. */
  async chooseAction(text, title) {
    await this.clickOn(text);
    await this.editor.locator('[class*="lightbulb"], [class*="light-bulb"]').first().waitFor();
    await this.press('Control+.');
    await this.#chooseFromMenu(title);
  }

  async #chooseFromMenu(title) {
    const row = this.page.locator('.action-widget .monaco-list-row', { hasText: title });
    // The menu ignores clicks until the mouse has moved over it.
    await this.page.mouse.move(...(await centreOf(row)), { steps: 5 });
    await row.click();
  }

  /** Ticks every change in the Refactor Preview, and applies them. */
  async confirmPreview() {
    const preview = this.page.locator('.bulk-edit-panel');
    const unticked = preview.locator('.monaco-checkbox[aria-checked="false"]');
    await unticked.first().waitFor();
    await until('every change to be ticked', async () => (await unticked.count()) === 0 || unticked.first().click());
    await preview.getByRole('button', { name: 'Apply' }).click();
  }

  read(file) {
    return fs.readFileSync(path.join(this.folder, file), 'utf8');
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  /** Saves the active editor, which must have changes, and gives what is then on disk. */
  async save(file) {
    const read = () => this.read(file);
    const before = read();
    await this.press('Control+s');
    await until('the file to change', () => ![before, ''].includes(read()));
    return read();
  }

  setWorkspaceSettings(settings) {
    writeFile(this.folder, '.vscode/settings.json', JSON.stringify(settings));
  }

  async trustWorkspace() {
    await this.command('Workspaces: Manage Workspace Trust');
    await this.page.locator('.workspace-trust-editor').getByRole('button', { name: /^Trust/ }).first().click();
  }
}

/** A file that starts with #! is made executable. */
export function writeFile(folder, file, content) {
  const target = path.join(folder, file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
}

/** Squiggles lie under the text, so the mouse goes by coordinates. */
async function centreOf(target) {
  const box = await until('the target to be drawn', () => target.boundingBox());
  return [box.x + box.width / 2, box.y + box.height / 2];
}
