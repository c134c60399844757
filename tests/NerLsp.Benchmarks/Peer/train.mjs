// Usage: node train.mjs FEATURES ITERATIONS C2. A line of FEATURES is a label and its attributes; a blank one ends a sequence.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import crfsuite from 'crfsuite';

const [features, iterations, c2] = process.argv.slice(2);
const trainer = new crfsuite.Trainer({ debug: true });
trainer.set_params({ c1: 0, c2, max_iterations: iterations });

let rows = [];
for await (const line of createInterface({ input: createReadStream(features) })) {
  if (line) {
    rows.push(line.split(' '));
  } else {
    trainer.append(rows.map((row) => row.slice(1)), rows.map((row) => row[0]));
    rows = [];
  }
}
trainer.train(`${features}.model`);
