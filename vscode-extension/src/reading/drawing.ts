import * as vscode from 'vscode';
import { type DrawnEntity, toRange } from '../protocol';
import type { EntityStyles } from './entityStyles';

type Drawing = Map<vscode.TextEditorDecorationType, vscode.DecorationOptions[]>;

/**
 * Lays out the decorations of some entities. Those for which `isShrunk` holds get a label in place of their tags.
 * One with no tags around it gets a label unless `hasTagColumn` says that its type stands beside it.
 */
export function draw(entities: DrawnEntity[], styles: EntityStyles, isShrunk: (whole: vscode.Range) => boolean, hasTagColumn: boolean): Drawing {
  const drawing: Drawing = new Map(styles.all.map((style) => [style, []]));
  const add = (style: vscode.TextEditorDecorationType, ...ranges: vscode.Range[]) => drawing.get(style)?.push(...ranges.map((range) => ({ range })));
  for (const entity of entities) {
    const colour = styles.colours[entity.colour];
    if (!colour) continue;
    const [open, type, close] = [toRange(entity.open), toRange(entity.type), toRange(entity.close)];
    const words = new vscode.Range(open.end, close.start);
    const hasTags = !open.isEmpty;
    const isLabelled = hasTags ? isShrunk(open.union(close)) : !hasTagColumn;
    add(entity.level > 1 ? colour.outerWords : colour.words, ...entity.words.map(toRange));
    if (isLabelled) {
      // On the words, so that a line that wraps inside a tag does not part them from their label.
      add(colour.bracket, words);
      drawing.get(colour.label)?.push({ range: words, renderOptions: { before: { contentText: `[${entity.label}` } } });
    }

    if (hasTags && isLabelled) add(styles.shrunk, open, close);
    else add(colour.name, ...entity.types.map(toRange));
    if (hasTags && !isLabelled) add(styles.dimmed, open.with({ end: type.start }), open.with({ start: type.end }), close);
  }
  return drawing;
}
