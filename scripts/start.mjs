// npm start: builds everything and shows the findings in samples/, in VS Code if it is there.
import { findOnPath, run } from './lib/commands.mjs';
import { sampleFile, samplesFolder } from './lib/samples.mjs';
import { buildVsix } from './lib/vsix.mjs';

console.log('Building the server and the extension. The first time takes a minute or two.');
const { vsix, server } = await buildVsix();

if (findOnPath('code')) {
  run('code', ['--install-extension', vsix, '--force']);
  run('code', [samplesFolder, sampleFile]);
} else {
  console.log();
  // Status 1 means findings, and the samples have mistakes planted in them.
  run(server, ['check', 'samples'], { accept: [0, 1] });
  console.log('\nThe code command is not on the PATH. In VS Code, run "Extensions: Install from VSIX" and pick');
  console.log(vsix);
}
