import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fail, root, run } from './commands.mjs';
import { buildVsix } from './vsix.mjs';

/** Runs Node with VS Code and a fresh .vsix at hand, in a network namespace that has only loopback. */
export async function runWithVsCode(nodeArguments) {
  if (process.platform !== 'linux') fail('Driving VS Code needs Linux.');
  const launcher = installVsCode();
  const { vsix } = await buildVsix();
  // Installing takes seconds, so it is done once, and each window gets a copy.
  const installed = path.join(root, 'artifacts/vscode-state');
  fs.rmSync(installed, { recursive: true, force: true });
  run(launcher, ['--install-extension', vsix], { env: { ...process.env, CS_STATE: installed } });
  const namespace = process.getuid() === 0 ? ['--net'] : ['--net', '--map-root-user'];
  run('unshare', [...namespace, 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', process.execPath, ...nodeArguments], {
    env: { ...process.env, NERLSP_VSCODE: launcher, NERLSP_INSTALLED: installed },
  });
}

function installVsCode() {
  if (process.env.NERLSP_VSCODE) return process.env.NERLSP_VSCODE;
  const installer = path.join(root, 'scripts/install-vscode.sh');
  // Checkouts with different installers must not rebuild each other's copy.
  const recipe = createHash('sha256').update(fs.readFileSync(installer)).digest('hex').slice(0, 12);
  const cache = process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
  const folder = path.join(cache, 'nerlsp', `vscode-${recipe}`);
  return run('bash', [installer, folder], { stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}
