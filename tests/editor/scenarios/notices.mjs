import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';

const extensions = path.join(process.env.NERLSP_INSTALLED, 'extensions');
const extension = path.join(extensions, fs.readdirSync(extensions).find((name) => name.startsWith('nerlsp.')));
const read = (file) => fs.readFileSync(path.join(extension, file), 'utf8');
const notices = read('THIRD-PARTY-NOTICES.txt');

function textsFor(component) {
  const entry = notices.split('\n\n').find((paragraph) => paragraph.startsWith(`${component} `));
  assert.ok(entry, `${component} has no notice`);
  const numbers = /see section (.*)/.exec(entry)[1].split(', ');
  return numbers.map((number) => notices.split(/^== Section \d+ =+$/m)[number]).join('');
}

test('the installed extension has a licence for each library that its server loads', () => {
  const libraries = Object.values(JSON.parse(read('server/nerlsp.deps.json')).targets).flatMap(Object.entries)
    .filter(([name, { runtime }]) => runtime && !/^nerlsp/i.test(name))
    .map(([name]) => name.replace('runtimepack.', '').split('/')[0]);
  assert.ok(libraries.includes('MediatR') && libraries.some((name) => name.startsWith('Microsoft.NETCore.App')));
  for (const library of libraries) assert.match(textsFor(library), /Permission is hereby granted|Apache License/, library);
  assert.match(textsFor('MediatR'), /Apache License\s+Version 2.0/);
});

test('it has the licences of its client and the credits of its models', () => {
  for (const library of ['vscode-languageclient', 'vscode-jsonrpc']) assert.match(textsFor(library), /Microsoft Corporation/);
  assert.match(read(/credits for their data are in (\S+)\./.exec(notices)[1]), /GermEval 2014/);
});
