import fs from 'node:fs';
import path from 'node:path';
import { fail, installPackages, root, run } from './commands.mjs';
import { clientLibraries, noticesName, runtimeIn, serverLibraries, writeNotices } from './notices.mjs';

/** VS Code's name for each platform, and .NET's. */
const runtimes = {
  'linux-x64': 'linux-x64',
  'linux-arm64': 'linux-arm64',
  'win32-x64': 'win-x64',
  'win32-arm64': 'win-arm64',
  'darwin-x64': 'osx-x64',
  'darwin-arm64': 'osx-arm64',
};
/** The platforms of a release. */
export const releasePlatforms = ['linux-x64', 'linux-arm64', 'win32-x64', 'darwin-arm64', 'darwin-x64'];
const maxMegabytes = 80;
const source = path.join(root, 'vscode-extension');
const buildOnlyFiles = ['src', 'webview', 'tsconfig.json', 'node_modules', 'dist'];

/** Packages the extension with a self-contained server for a platform, under either of its names. */
export async function buildVsix(platform = `${process.platform}-${process.arch}`) {
  const [target, runtime] = Object.entries(runtimes).find((names) => names.includes(platform))
    ?? fail(`Unknown platform ${platform}. Choose from ${Object.keys(runtimes).join(', ')}.`);
  const staging = path.join(root, 'artifacts', target);
  const vsix = path.join(root, 'artifacts', `nerlsp-${target}.vsix`);
  installPackages();
  fs.rmSync(staging, { recursive: true, force: true });

  run('dotnet', [
    'publish', 'server/NerLsp.Cli', '--configuration', 'Release', '--runtime', runtime, '--self-contained',
    '--output', path.join(staging, 'server'), '--nologo', '--verbosity', 'quiet', '-p:RunAnalyzers=false',
  ]);
  await stageClient(staging);
  const bundled = [runtimeIn(path.join(staging, 'server')), ...serverLibraries(), ...clientLibraries()];
  writeNotices(path.join(staging, noticesName), bundled, 'server/models/README.md');

  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({ cwd: staging, packagePath: vsix, target, dependencies: false, allowMissingRepository: true });
  enforceSizeLimit(vsix);
  return { vsix, server: path.join(staging, 'server', target.startsWith('win32') ? 'nerlsp.exe' : 'nerlsp') };
}

function enforceSizeLimit(vsix) {
  const megabytes = fs.statSync(vsix).size / 1e6;
  const summary = `${path.basename(vsix)} has ${megabytes.toFixed(1)} MB`;
  if (megabytes > maxMegabytes) {
    fs.rmSync(vsix);
    fail(`${summary}, over the limit of ${maxMegabytes} MB, and was deleted.`);
  }
  console.log(`${summary}.`);
}

async function stageClient(staging) {
  const { build } = await import('esbuild');
  await build({
    entryPoints: [path.join(source, 'src/extension.ts')],
    outfile: path.join(staging, 'dist/extension.js'),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
  });
  await build({
    entryPoints: [path.join(source, 'webview/main.ts')],
    outfile: path.join(staging, 'dist/panel.js'),
    bundle: true,
    minify: true,
    target: 'es2022',
  });
  const copiedFiles = fs.readdirSync(source).filter((name) => !buildOnlyFiles.includes(name));
  for (const name of copiedFiles) fs.cpSync(path.join(source, name), path.join(staging, name), { recursive: true });
  fs.cpSync(path.join(root, 'samples'), path.join(staging, 'samples'), { recursive: true });
  fs.copyFileSync(path.join(root, 'LICENSE'), path.join(staging, 'LICENSE'));
  fs.writeFileSync(path.join(staging, '.vscodeignore'), '**/*.pdb\n');
}
