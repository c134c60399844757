// Usage: node models/prepare.mjs DATA OUT. Writes the English and Chinese training sets with one tag set, and the Chinese word boundaries and variants.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const [data, out] = process.argv.slice(2);
const TYPES = { PER: 'PERSON', ORG: 'ORGANIZATION', LOC: 'LOCATION' };

/** Each sentence as its comments and its rows of a word and a tag. A document's start is a comment too. */
function read(file, wordColumn) {
  return readFileSync(path.join(data, file), 'utf8').split(/\n\s*\n/).map((block) => {
    const lines = block.split('\n').filter(Boolean).map((line) => (line.startsWith('-DOCSTART-') ? '# newdoc id = next' : line));
    const isComment = (line) => /^# \w.* =/.test(line);
    const rows = lines.filter((line) => !isComment(line)).map((line) => line.split(line.includes('\t') ? '\t' : ' '));
    return { comments: lines.filter(isComment), rows: rows.map((fields) => ({ word: fields[wordColumn], tag: fields[wordColumn + 1] })) };
  });
}

/** The words that are a whole entity on their own, with their types. */
const singles = (sentences) => sentences.flatMap(({ rows }) => rows.filter((row, index) => {
  const continues = (at) => rows[at]?.tag === `I-${row.tag.slice(2)}` && rows[at - 1]?.tag.slice(2) === row.tag.slice(2);
  return row.tag !== 'O' && !continues(index) && !continues(index + 1);
}));

function write(file, sentences, format) {
  mkdirSync(path.dirname(path.join(out, file)), { recursive: true });
  writeFileSync(path.join(out, file), sentences.map(({ comments, rows }) => `${[...comments, ...rows.map(format)].join('\n')}\n\n`).join(''));
}

const asEntity = ({ word, tag }) => `${word}\t${TYPES[tag.slice(2)] ? tag.slice(0, 2) + TYPES[tag.slice(2)] : 'O'}`;

const ewt = read('en/ewt-train.iob2', 1);
const wikigold = read('en/wikigold.conll', 0);
const docred = read('en/docred.conll', 0);

// DocRED calls nationality adjectives places. The other two sources do not, and they or the word's ending tell which those are.
const votes = new Map();
for (const { word, tag } of singles([...ewt, ...wikigold])) votes.set(word, (votes.get(word) ?? 0) + (tag.endsWith('LOC') ? -1 : /MISC|OTH/.test(tag) ? 1 : 0));
const isAdjective = (word) => (votes.get(word) ? votes.get(word) > 0 : /[a-z]{2}(ians?|eans?|ese|ish|ic)$/.test(word));
for (const row of singles(docred)) if (row.tag.endsWith('LOC') && isAdjective(row.word)) row.tag = 'O';

// Web text often writes names without capitals, so every fifth sentence is learned that way too.
const inLowerCase = ({ rows }) => ({ comments: [], rows: rows.map((row) => ({ ...row, word: row.word.toLowerCase() })) });
for (const [name, sentences] of Object.entries({ ewt, wikigold, docred })) {
  write(`en/${name}.conll`, sentences.flatMap((sentence, index) => (index % 5 ? [sentence] : [sentence, inLowerCase(sentence)])), asEntity);
}

// Both scripts have the same sentences. So the traditional ones add only which simplified character each of theirs stands for.
const [simplified, traditional] = ['simplified', 'traditional'].map((script) => read(`zh/${script}-train.iob2`, 1));
const readings = new Map();
simplified.forEach((sentence, index) => {
  const [standard, variant] = [sentence, traditional[index]].map(({ rows }) => rows.map((row) => row.word).join(''));
  if (standard.length !== variant.length) return;
  for (const { 0: character, index: at } of variant.matchAll(/[\u3400-\u9fff]/g)) readings.set(character, `${readings.get(character) ?? ''}${standard[at]}`);
});
const commonest = (text) => [...new Set(text)].sort((one, other) => text.split(other).length - text.split(one).length)[0];
const variants = [...readings].map(([character, seen]) => [character, commonest(seen)]).filter(([character, standard]) => character !== standard);

write('zh.conll', simplified, asEntity);
write('zh-words.conllu', simplified, ({ word }, index) => `${index + 1}\t${word}\t_\t_`);
writeFileSync(path.join(out, 'zh-variants.tsv'), variants.map((pair) => `${pair.join('\t')}\n`).join(''));
