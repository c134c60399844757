import type { Edge, ServerAction, Target } from '../src/panel/actions';
import { send } from './host';
import { type Binding, endKeys } from './keys';

/** One view as it is drawn, with its keys. */
export interface Screen {
  title: Node[];
  content: Node[];
  bindings: Binding[];
  /** What the type keys act on. Without it they are off. */
  target?: () => Target;
  /** A line that stays in sight while the content scrolls. */
  hint?: Node;
}

export const sending = (action: ServerAction) => () => { send(action); };

export function edgeBindings(isRightToLeft: boolean): Binding[] {
  const [back, on] = isRightToLeft ? [endKeys.right, endKeys.left] : [endKeys.left, endKeys.right];
  const binding = (key: string, label: string, edge: Edge) => ({ keys: [key], label, run: sending({ action: 'moveEdge', edge }) });
  return [
    binding('Alt+ArrowUp', 'move the start', 'growStart'),
    binding('Alt+ArrowDown', 'move the start', 'shrinkStart'),
    binding(back, 'move the end', 'shrinkEnd'),
    binding(on, 'move the end', 'growEnd'),
  ];
}

/** A laptop may have no Delete key. Backspace is never used, since Vietnamese input methods send it by themselves. */
export const dismissKeys = ['Delete', '='];
