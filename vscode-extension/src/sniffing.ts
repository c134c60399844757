// Just enough to tell whether a file is worth starting the server for. The server decides how it is read.

const sampledRows = 200;
const tagShare = 0.6;
const tagCell = /(^|[ \t,;=])"?(O|o|OTHER|[BI]|[BIESLUMbi][-_][\p{L}\d]\S*|O[+|]\S+)"?(?=[\s,;|]|$)/u;
const entityCell = /(^|[ \t,;+|="])([BIESLUM][-_]\p{Lu}|[BI]-\p{L}|b-(per|loc|org))|[ \t,;](PER|LOC|ORG|[Pp]erson|[Ll]ocation)/mu;
const ownHeading = /^\s*(#FORMAT=WebAnno TSV|TOKEN\tNE-)/;
const treebankEntity = /^\d+\t.*[\t|](NE|NER|ner|ne|name)=[BS]-/m;
const slashedTag = /\S[/|_](O|[BIESLU]-\p{L}+|PERSON|LOCATION|ORGANIZATION)$/u;
const recordStart = /^\s*(\[\s*)?(\{|\[)\s*"/;
const textKey = /"(text|data|content|sentence)"\s*:\s*"/;
const spanList = /"(spans|entities)"\s*:\s*\[\s*\]|"(spans|labels?|entities|annotations)"\s*:\s*\[\s*(\[\s*[\d[]|\{[^{}]*"start(_offset)?"\s*:)/;
const tokenList = /"(tokens|words)"\s*:\s*\[\s*"/;
const tagList = /"ner_tags"\s*:\s*\[|"(tags|labels|ner)"\s*:\s*\[\s*("(O|[BIS]-[^"]+)"|\d)/;
const spacyOrLabelStudio = /"\s*,\s*\{\s*"entities"\s*:\s*\[|"from_name"\s*:|"labels"\s*:\s*\[\s*"[^"]+"\s*\]\s*\}/;

export const holdsEnamex = (text: string) => /<(b_)?enamex\s[^<>]*\btype\s*=/i.test(text);

export const holdsTei = (text: string) => /<(\w+:)?(persName|placeName|orgName)[\s>]/.test(text);

/** ENAMEX, OpenNLP's tags, or a type in capitals and square brackets. */
export const holdsInlineTags = (text: string) => holdsEnamex(text)
  || /<START:[^\s<>]+> [^<\r\n]{1,200} <END>/.test(text)
  || /\[(?!URL|IMG|CODE|QUOTE|INST)([A-Z][A-Z_]{2,30})\][^[\r\n]{1,200}\[\/\1\]/.test(text);

/** Records with a text and a list of spans that could annotate it, or with tokens and their tags. */
export const holdsRecords = (text: string) => recordStart.test(text)
  && ((textKey.test(text) && spanList.test(text)) || (tokenList.test(text) && tagList.test(text)) || spacyOrLabelStudio.test(text));

/** Rows that mostly have a tag, and not only `O`, which a table of blood groups has too. */
export function holdsColumns(text: string): boolean {
  if (ownHeading.test(text) || treebankEntity.test(text)) return true;
  const rows = text.split(/\r\n|\r|\n/, 4 * sampledRows).filter((line) => line.trim() !== '' && !/^(#|<\/?\w+>\s*$)/.test(line)).slice(0, sampledRows);
  const isTagged = (row: string) => row.length < 200 && row.split(/\s+/).length < 16 && (tagCell.test(row) || entityCell.test(row));
  return rows.length > 1 && rows.filter(isTagged).length > tagShare * rows.length && entityCell.test(text);
}

/** Words that nearly all end in a tag, as in `Oslo/B-LOC`. */
export function holdsSlashedTags(text: string): boolean {
  const words = text.trim().split(/\s+/, sampledRows);
  return words.length > 2 && words.filter((word) => slashedTag.test(word)).length > 0.8 * words.length;
}
