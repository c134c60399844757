// npm run test:neovim [-- SERVER]: headless Neovim fixes a tag, by default with a fresh build of the server.
import path from 'node:path';
import { installProgram, root, run } from './lib/commands.mjs';

function buildServer() {
  run('dotnet', ['build', 'server/NerLsp.Cli', '--configuration', 'Release', '--nologo', '--verbosity', 'quiet']);
  return path.join(root, 'server/NerLsp.Cli/bin/Release/net10.0/nerlsp');
}

installProgram('nvim', 'neovim');
const server = process.argv[2] ? path.resolve(process.argv[2]) : buildServer();
run(process.execPath, ['--test', '--test-reporter=spec', 'tests/neovim/fix-a-tag.mjs'], {
  env: { ...process.env, PATH: path.dirname(server) + path.delimiter + process.env.PATH },
});
