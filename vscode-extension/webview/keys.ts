/** A key as the panel lists it, with what it does. */
export interface Binding {
  /** Names from `nameOf`. The first is the one that is shown. */
  keys: string[];
  /** Those with none are not listed. Neighbours with the same one are listed together. */
  label?: string;
  /** Holding it down repeats it. No key that decides does. */
  repeats?: boolean;
  run: () => void;
}

const isMac = navigator.userAgent.includes('Macintosh');
const isWindows = navigator.userAgent.includes('Windows');
const symbols: Record<string, string> = {
  ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→', Enter: '⏎', Delete: 'Del', Escape: 'Esc', PageUp: 'PgUp', PageDown: 'PgDn',
  Comma: ',', Period: '.',
  ...(isMac ? { Ctrl: '⌘', Alt: '⌥' } : {}),
};

/** Such as `Ctrl+Shift+Z`. Where an input method or another alphabet hides the letter, the place of the key counts. */
export function nameOf(event: KeyboardEvent): string {
  // Some layouts have it on Shift+0.
  if (event.key === '=' && !event.ctrlKey && !event.metaKey) return '=';
  const digit = /^Digit(\d)$/.exec(event.code)?.[1] ?? /^\d$/.exec(event.key)?.[0];
  const isLegible = /^[a-z]$/i.test(event.key) || (/^[A-Z][a-z]/.test(event.key) && !['Process', 'Dead', 'Unidentified'].includes(event.key));
  const key = digit ?? (isLegible ? event.key.charAt(0).toUpperCase() + event.key.slice(1) : event.code.replace(/^Key/, ''));
  const held = [(isMac ? event.metaKey : event.ctrlKey) && 'Ctrl', event.altKey && 'Alt', event.shiftKey && digit === undefined && 'Shift'];
  const isForeign = isMac ? event.ctrlKey : event.metaKey;
  return isForeign ? '' : [...held.filter(Boolean), key].join('+');
}

/** A slip onto one of these would move the focus to a text editor, and the next key into the text. F6 leaves on purpose. */
export const couldLeaveUnnoticed = (key: string) => /^(Shift\+)?Tab$|^(Ctrl|Alt)\+\d$|^Alt\+Arrow/.test(key);

export const shown = (key: string) => key.split('+').map((name) => symbols[name] ?? name).join('+');

/** The keys that move an end to the left and to the right. On Windows, Alt with those arrows is Go Back and Go Forward. */
export const endKeys = isWindows ? { left: 'Alt+Comma', right: 'Alt+Period' } : { left: 'Alt+ArrowLeft', right: 'Alt+ArrowRight' };

/** The arrows that lead on and back in a text. */
export const arrowsFor = (isRightToLeft: boolean) => (isRightToLeft ? { on: 'ArrowLeft', back: 'ArrowRight' } : { on: 'ArrowRight', back: 'ArrowLeft' });
