// npm run test:editor [-- NAME]: runs the scenarios whose file name contains NAME in real VS Code.
import fs from 'node:fs';
import path from 'node:path';
import { fail, root } from './lib/commands.mjs';
import { runWithVsCode } from './lib/realVsCode.mjs';

const folder = path.join(root, 'tests/editor/scenarios');
const wanted = process.argv[2] ?? '';
const scenarios = fs.readdirSync(folder).filter((name) => name.includes(wanted)).map((name) => path.join(folder, name));
if (scenarios.length === 0) fail(`No scenario has "${wanted}" in its file name.`);

await runWithVsCode(['--test', '--test-concurrency=1', '--test-reporter=spec', ...scenarios]);
