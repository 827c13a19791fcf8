import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';

/** A user value or a user text, and all that reads it. */
export interface Slot {
  /** As a state names it: `user3` or `userText3`. */
  readonly key: string;
  readonly kind: 'value' | 'text';
  readonly index: number;
  /** The macros that stand for its number. */
  readonly macros: readonly string[];
  /** `elements` holds the paths of elements and bones. */
  readonly displays: readonly { readonly name: string; readonly elements: readonly string[] }[];
}

/** The values and then the texts, each by rising index. */
export function findSlots(displays: readonly Display[]): Slot[] {
  const slots = new Map<string, Slot>();
  for (const display of displays.filter((one) => one instanceof MfdDisplay)) {
    for (const { key, macros = [], readers } of display.inputs()) {
      const [isSlot, text, digits] = /^user(text)?(\d*)$/i.exec(key) ?? [];
      if (!isSlot) continue;
      const known = slots.get(key);
      slots.set(key, {
        key,
        kind: text ? 'text' : 'value',
        index: Number(digits),
        macros: [...new Set([...(known?.macros ?? []), ...macros])],
        displays: [...(known?.displays ?? []), { name: display.name, elements: readers }],
      });
    }
  }
  const rankOf = ({ kind }: Slot): number => Number(kind === 'text');
  return [...slots.values()].sort((a, b) => rankOf(a) - rankOf(b) || a.index - b.index);
}
