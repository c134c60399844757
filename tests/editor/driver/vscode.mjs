import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { fail, findOnPath, root } from '../../../scripts/lib/commands.mjs';
import { until } from './until.mjs';
import { Workbench, writeFile } from './workbench.mjs';

const { NERLSP_VSCODE: launcher, NERLSP_INSTALLED: installed } = process.env;
const evidence = path.join(root, 'artifacts/editor');
const browserFlags = [
  '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update',
  '--disable-sync', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/**
 * Gives `use` a new VS Code that has the packaged extension, on a folder with `files` ({name: text}).
 * The window as it ends, well or badly, is kept as artifacts/editor/NAME.png, beside VS Code's log.
 */
export async function withVsCode({ name, files, folderName = 'corpus', settings = {}, window = {}, trusted = true }, use) {
  if (!launcher || !installed) fail('Run this through npm run test:editor or npm run screenshot.');
  // Short, because a Unix socket lives below it.
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'vs-'));
  const folder = path.join(scratch, folderName);
  fs.mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFile(folder, file, text);

  const server = startServer(path.join(scratch, 'state'), settings, trusted);
  let browser, page;
  try {
    const url = await until('VS Code to listen', () => /HTTP server listening on (http:\S+)/.exec(server.output)?.[1]);
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? findOnPath('chromium'), args: browserFlags });
    page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-US', ...window });
    page.setDefaultTimeout(60_000);
    await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
    await use(new Workbench(page, folder, server.processId));
  } finally {
    try {
      fs.mkdirSync(evidence, { recursive: true });
      fs.writeFileSync(path.join(evidence, `${name}.log`), server.output);
      await page?.screenshot({ path: path.join(evidence, `${name}.png`) });
    } finally {
      await browser?.close();
      await server.stop();
      fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    }
  }
}

function startServer(state, settings, trusted) {
  const env = { ...process.env, CS_STATE: state };
  for (const part of ['extensions', 'data/User']) fs.cpSync(path.join(installed, part), path.join(state, part), { recursive: true });
  const settingsFile = path.join(state, 'data/User/settings.json');
  fs.writeFileSync(settingsFile, JSON.stringify({ ...JSON.parse(fs.readFileSync(settingsFile, 'utf8')), ...settings }));

  const flags = trusted ? ['--disable-workspace-trust'] : [];
  // A process group of its own, so that one signal reaches the extension host as well.
  const child = spawn(launcher, flags, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  const terminate = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGTERM');
  process.on('exit', terminate);
  const server = {
    output: '',
    processId: child.pid,
    async stop() {
      terminate();
      await exited;
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (server.output += data));
  return server;
}
