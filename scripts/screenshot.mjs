// npm run screenshot: renews docs/screenshot.png.
import { runWithVsCode } from './lib/realVsCode.mjs';

await runWithVsCode(['tests/editor/screenshot.mjs']);
