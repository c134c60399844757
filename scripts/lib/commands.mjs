import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

/** Ends the script with one line and no stack trace. */
export function fail(message) {
  console.error(message);
  process.exit(2);
}

export function findOnPath(command) {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter(Boolean)
    .flatMap((folder) => endings.map((ending) => path.join(folder, command + ending)))
    .find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

/** Runs a program in the repository, and ends the script unless its exit status is an accepted one. */
export function run(command, args, { accept = [0], ...options } = {}) {
  const program = path.isAbsolute(command) ? command : (findOnPath(command) ?? fail(`${command} is not on the PATH.`));
  const settings = { cwd: root, stdio: 'inherit', encoding: 'utf8', ...options };
  // Windows runs .cmd files, such as npm and code, only through its shell.
  const result = program.endsWith('.cmd')
    ? spawnSync([program, ...args].map((word) => `"${word}"`).join(' '), { ...settings, shell: true })
    : spawnSync(program, args, settings);
  if (!accept.includes(result.status)) {
    fail(`${path.basename(command)} ${args[0]} failed: ${result.error?.message ?? result.signal ?? `status ${result.status}`}`);
  }
  return result.stdout;
}

/** Installs a program from its Debian package, unless it is on the PATH. That needs root. */
export function installProgram(command, debianPackage = command) {
  if (findOnPath(command)) return;
  if (!findOnPath('apt-get')) fail(`${command} is not on the PATH.`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', debianPackage], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** Installs the npm packages unless they already match the lock file. */
export function installPackages() {
  const wanted = createHash('sha256').update(fs.readFileSync(path.join(root, 'package-lock.json'))).digest('hex');
  const stamp = path.join(root, 'node_modules', '.installed-lock');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === wanted) return;
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']);
  fs.writeFileSync(stamp, wanted);
}
