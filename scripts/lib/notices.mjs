import fs from 'node:fs';
import path from 'node:path';
import { fail, root } from './commands.mjs';

export const noticesName = 'THIRD-PARTY-NOTICES.txt';

const program = path.join(root, 'server/NerLsp.Cli');
const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8').replace(/^\uFEFF/, '').replaceAll('\r\n', '\n').trim();
const readJson = (...parts) => JSON.parse(read(...parts));
const isLicence = (name) => /^licen[sc]e/i.test(name);
const isNotice = (name) => /^(third-?party-?)?notices?(\.|$)/i.test(name);
const textsIn = (folder, isWanted) => fs.readdirSync(folder, { withFileTypes: true })
  .filter((entry) => entry.isFile() && isWanted(entry.name))
  .map((entry) => read(folder, entry.name));

/** For a package that names its licence and does not hold the text. */
const standardTexts = {
  'MIT': () => read(root, 'LICENSE').replace(/^Copyright.*\n\n/m, ''),
  'Apache-2.0': () => read(root, 'scripts/licenses/Apache-2.0.txt'),
};

/** The libraries in the server's lock file, apart from those that only take part in the build. They must have been restored. */
export function serverLibraries() {
  const [locked] = Object.values(readJson(program, 'packages.lock.json').dependencies);
  return Object.entries(locked)
    .filter(([, { type }]) => type !== 'Project')
    .map(([name, { resolved }]) => ({ name, version: resolved, folder: restoredFolderOf(name, resolved) }))
    .filter(({ folder }) => fs.readdirSync(folder, { recursive: true }).some((file) => /^lib[\\/].*\.dll$/.test(file)))
    .map(describeNuGetPackage);
}

/** The .NET runtime in a self-contained server. The SDK picks its version, so no lock file has it. */
export function runtimeIn(server) {
  const library = Object.keys(readJson(server, 'nerlsp.deps.json').libraries).find((name) => name.startsWith('runtimepack.'))
    ?? fail(`${server} has no runtime of its own.`);
  const [name, version] = library.replace('runtimepack.', '').split('/');
  return describeNuGetPackage({ name, version, folder: restoredFolderOf(name, version) });
}

/** The packages in the lock file that the extension needs when it runs. */
export function clientLibraries() {
  return Object.entries(readJson(root, 'package-lock.json').packages)
    .filter(([place, { dev, link }]) => place.includes('node_modules/') && !dev && !link)
    .map(([place, { version, license }]) => {
      const name = place.split('node_modules/').at(-1);
      const folder = path.join(root, place);
      return { name, version, licence: license, texts: [...licenceTexts(name, folder, license), ...textsIn(folder, isNotice)] };
    });
}

/** Lists the components, and then each text once. */
export function writeNotices(file, components, modelCredits) {
  const texts = [...new Set(components.flatMap((component) => component.texts))];
  const entries = components.map(({ name, version, licence, copyright, texts: own }) => {
    const sections = own.map((text) => texts.indexOf(text) + 1).join(', ');
    return [`${name} ${version}`, copyright, `${licence ?? 'Licence'}: see section ${sections}`].filter(Boolean).join('\n  ');
  });
  const sections = texts.map((text, index) => `${`== Section ${index + 1} `.padEnd(80, '=')}\n\n${text}`);
  const opening = `NerLsp's own code is under the MIT licence, in LICENSE.
Its models are under CC BY-SA 4.0. The credits for their data are in ${modelCredits}.
This package also holds the components below.`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `${[opening, ...entries, ...sections].join('\n\n')}\n`);
}

function restoredFolderOf(name, version) {
  const stores = Object.keys(readJson(program, 'obj/project.assets.json').packageFolders);
  return stores.map((store) => path.join(store, name.toLowerCase(), version)).find((folder) => fs.existsSync(folder))
    ?? fail(`${name} ${version} has not been restored, so its licence cannot be read.`);
}

function describeNuGetPackage({ name, version, folder }) {
  const manifest = read(folder, `${name.toLowerCase()}.nuspec`);
  const valueOf = (start) => new RegExp(`<${start}>([^<]*)<`).exec(manifest)?.[1].replaceAll('&amp;', '&');
  const licence = valueOf('license type="expression"');
  const licenceFile = valueOf('license type="file"')?.replaceAll('\\', '/');
  const texts = licenceFile ? [read(folder, licenceFile)] : licenceTexts(name, folder, licence);
  const copyright = valueOf('copyright') ?? valueOf('authors');
  return {
    name,
    version,
    licence,
    copyright: /copyright|©/i.test(copyright) ? copyright : `Copyright ${copyright}`,
    texts: [...texts, ...textsIn(folder, isNotice)],
  };
}

function licenceTexts(name, folder, licence) {
  const own = textsIn(folder, isLicence);
  if (own.length > 0) return own;
  return [standardTexts[licence]?.() ?? fail(`${name} holds no licence text, and scripts/licenses has none for "${licence}".`)];
}
