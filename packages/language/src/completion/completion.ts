import type { Help } from '../help/help.ts';

export interface Completion {
  readonly label: string;
  readonly kind: 'property' | 'class' | 'constant' | 'source' | 'file' | 'text' | 'macro' | 'snippet';
  readonly detail?: string | undefined;
  readonly help?: Help | undefined;
  /** In place of the label. */
  readonly text?: string;
  /** In place of the label, with `${1:stops}` as editors take them and a tab for each level. */
  readonly snippet?: string;
}

export interface Completions {
  /** How many characters before the cursor an item replaces. */
  readonly typedLength: number;
  /** Likeliest first, and not filtered by what was typed. */
  readonly items: readonly Completion[];
}
