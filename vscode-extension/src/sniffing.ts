// Just enough to tell whether a file is worth starting the server for. The server decides how it is read.

const sampledRows = 200;
const tagShare = 0.6;
const tagCell = /[ \t](O|[BIESLUM][-_][\p{L}\d]\S*|O[+|]\S+)(?=\s|$)/u;
const entityCell = /[ \t+|][BIESLUM][-_]\p{Lu}|[ \t][BI]-\p{L}/u;
const recordStart = /^\s*(\[\s*)?\{\s*"/;
const textKey = /"(text|data)"\s*:\s*"/;
const spanList = /"(spans|entities)"\s*:\s*\[\s*\]|"(spans|labels?|entities)"\s*:\s*\[\s*(\[\s*\d|\{[^{}]*"start(_offset)?"\s*:)/;

export const holdsEnamex = (text: string) => /<(b_)?enamex\s[^<>]*\btype\s*=/i.test(text);

/** Records with a text, and a list of spans that could annotate it. */
export const holdsRecords = (text: string) => recordStart.test(text) && textKey.test(text) && spanList.test(text);

/** Rows that mostly have a tag after their first cell, and not only `O`, which a table of blood groups has too. */
export function holdsColumns(text: string): boolean {
  const rows = text.split(/\r\n|\r|\n/, 4 * sampledRows).filter((line) => line.trim() !== '' && !/^(#|<\/?\w+>\s*$)/.test(line)).slice(0, sampledRows);
  return rows.length > 1 && rows.filter((row) => tagCell.test(row)).length > tagShare * rows.length && entityCell.test(text);
}
