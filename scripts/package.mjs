// npm run package [-- PLATFORM... | all]: writes artifacts/nerlsp-PLATFORM.vsix, by default for this machine.
import { buildVsix, releasePlatforms } from './lib/vsix.mjs';

const platforms = process.argv.slice(2).flatMap((name) => (name === 'all' ? releasePlatforms : name));
if (platforms.length === 0) await buildVsix();
for (const platform of platforms) await buildVsix(platform);
