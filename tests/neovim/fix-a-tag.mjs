import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'node:test';

const guide = path.join(import.meta.dirname, '../../docs/install.md');
const driver = path.join(import.meta.dirname, 'take-preferred-fix.lua');

const sentence = (type) =>
  `Sáng nay, ông <ENAMEX TYPE="PERSON">Trần Văn Minh</ENAMEX> đã đến làm việc tại <ENAMEX TYPE="${type}">Hà Nội</ENAMEX>.\n`;

/** The guide's Lua for the installed Neovim, so that the guide cannot drift from what works. */
function documentedSetUp() {
  const [major, minor] = execFileSync('nvim', ['--version'], { encoding: 'utf8' }).match(/\d+/g).map(Number);
  const heading = major > 0 || minor >= 11 ? '### Neovim 0.11 and later' : '### Neovim 0.7 to 0.10';
  const [, section] = fs.readFileSync(guide, 'utf8').split(heading);
  assert.ok(section, `docs/install.md lacks "${heading}"`);
  return /```lua\n(.*?)```/s.exec(section)[1];
}

test('Neovim, set up as documented, shows a wrong type and fixes it', (t) => {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'nerlsp-neovim-'));
  t.after(() => fs.rmSync(home, { recursive: true, force: true }));
  const corpus = path.join(home, 'corpus');
  const file = path.join(corpus, 'tin tức.muc');
  const init = path.join(home, 'init.lua');
  fs.mkdirSync(corpus);
  fs.writeFileSync(file, sentence('PERSON'));
  fs.writeFileSync(init, documentedSetUp());

  const ownFolders = Object.fromEntries(['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, home]));
  const output = execFileSync('nvim', ['--headless', '-n', '-u', init, file, '-c', 'lua dofile(vim.env.DRIVER)'], {
    cwd: corpus,
    env: { ...process.env, ...ownFolders, DRIVER: driver },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: 180_000,
  });

  assert.deepEqual(JSON.parse(output), [{ code: 'wrong-type', underlined: 'Hà Nội' }]);
  assert.equal(fs.readFileSync(file, 'utf8'), sentence('LOCATION'));
});
