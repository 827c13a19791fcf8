import type { Dialect, SourceFile } from './source.ts';
import type { Template } from './template.ts';

export interface Macro {
  readonly name: string;
  /** Absent if the name is not followed by a parameter list. */
  readonly parameters: readonly string[] | undefined;
  readonly source: SourceFile;
  readonly bodyStart: number;
  readonly bodyEnd: number;
  /** The definition as written. Two macros with the same one expand alike. */
  readonly definition: string;
  /** Stands in for the body of a built-in whose value depends on where it is used. */
  readonly compute?: (context: MacroContext) => string;
  /** The body, compiled at its first use. */
  template?: Template;
}

/** A word and what it means now. Compiled bodies hold slots, so that expanding them looks nothing up. */
export interface Slot {
  readonly name: string;
  macro: Macro | undefined;
  /** The last recorder to have noted this slot, which need not do so again. */
  notedBy: number;
  /** The last passage to have read it. */
  readIn: number;
}

/** The macros in force at one call in a file. */
export interface MacroContext {
  readonly source: SourceFile;
  readonly slots: Slots;
  readonly dialect: Dialect;
  /** The offset of the outermost call. */
  readonly callStart: number;
  read(slot: Slot): Macro | undefined;
  write(slot: Slot, macro: Macro | undefined): void;
}

export class Slots {
  private readonly byName = new Map<string, Slot>();

  get size(): number {
    return this.byName.size;
  }

  named(name: string): Slot {
    let slot = this.byName.get(name);
    if (!slot) {
      slot = { name, macro: undefined, notedBy: 0, readIn: 0 };
      this.byName.set(name, slot);
    }
    return slot;
  }

  undefineAll(): void {
    for (const slot of this.byName.values()) slot.macro = undefined;
  }
}

/** A macro that no file defines. */
export const predefinedMacro = (name: string, body: string, compute?: Macro['compute']): Macro => ({
  name,
  parameters: undefined,
  source: { file: '', gamePath: '', text: body },
  bodyStart: 0,
  bodyEnd: body.length,
  definition: compute ? '' : `=${body}`,
  compute,
  template: undefined,
});

export const isPredefined = (macro: Macro): boolean => macro.source.file === '' && macro.bodyStart === 0;

/** Whether two macros differ at most in their place within one file, as after an edit above the definition. */
export const isSameDefinition = (a: Macro | undefined, b: Macro | undefined): boolean =>
  a?.definition === b?.definition && a?.source.file === b?.source.file;
