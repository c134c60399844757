// npm run package:tool: writes the .NET tool package into artifacts/feed, which serves as a local feed.
import fs from 'node:fs';
import path from 'node:path';
import { root, run } from './lib/commands.mjs';
import { noticesName, serverLibraries, writeNotices } from './lib/notices.mjs';

const feed = path.join(root, 'artifacts', 'feed');
// Packing takes all that lies in the publish folder, even a model that has since been removed.
const publishFolder = path.join(root, 'artifacts', 'tool');
for (const folder of [feed, publishFolder]) fs.rmSync(folder, { recursive: true, force: true });

const notices = path.join(root, 'artifacts', 'tool-notices', noticesName);
run('dotnet', ['restore', 'server/NerLsp.Cli', '--locked-mode', '--verbosity', 'quiet']);
writeNotices(notices, serverLibraries(), 'tools/net10.0/any/models/README.md');

run('dotnet', [
  'pack', 'server/NerLsp.Cli', '--configuration', 'Release', `--property:PublishDir=${publishFolder}/`,
  `--property:NoticesFile=${notices}`, '--output', feed, '--nologo', '--verbosity', 'quiet',
]);
console.log(`Install it with:\ndotnet tool install --global NerLsp --source "${feed}"`);
