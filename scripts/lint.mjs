// npm run lint: formatting, the .NET analyzers, ESLint, the TypeScript compiler and ShellCheck.
import { installPackages, installProgram, run } from './lib/commands.mjs';

installProgram('shellcheck');
const shellScripts = run('git', ['ls-files', '-z', '*.sh', '.ci/run'], { stdio: 'pipe' }).split('\0').filter(Boolean);
run('shellcheck', shellScripts);

installPackages();
run(process.execPath, ['node_modules/eslint/bin/eslint.js', '--max-warnings', '0']);
for (const project of ['vscode-extension', 'vscode-extension/webview']) run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', project]);
run('dotnet', ['restore', 'NerLsp.sln', '--locked-mode', '--verbosity', 'quiet']);
// The analyzers run in the build, where every warning is an error.
run('dotnet', ['build', 'NerLsp.sln', '--configuration', 'Release', '--no-restore', '--nologo', '--verbosity', 'quiet']);
for (const part of ['whitespace', 'style']) run('dotnet', ['format', part, 'NerLsp.sln', '--verify-no-changes', '--no-restore']);
console.log('The linters found nothing.');
