import path from 'node:path';
import { root } from './commands.mjs';

export const samplesFolder = path.join(root, 'samples');

/** The sample that a new user sees first. */
export const sampleFile = path.join(samplesFolder, 'tin-tuc.muc');
