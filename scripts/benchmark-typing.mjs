// npm run benchmark:typing: times keystrokes in a 1 MB file in real VS Code, with and without the extension at work.
import { runWithVsCode } from './lib/realVsCode.mjs';

await runWithVsCode(['tests/editor/typingBenchmark.mjs']);
