import { constantsIn, type NamedConstant } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Reader, Use } from './uses.ts';

const INDEXED_PROPERTIES = ['sourceIndex', 'source', 'condition', 'color', 'alpha', 'range'];

/** Finds the macros that stood for slots and their values before the preprocessor left only numbers. */
export class MacroNames {
  private readonly constants = new Map<string, readonly NamedConstant[]>();
  private readonly offsets: ReadonlySet<string>;

  constructor(
    uses: readonly Use[],
    private readonly classAt: (path: string) => ConfigClass | undefined,
  ) {
    this.offsets = this.findOffsets(uses);
  }

  /** The macro that gave this reader the slot's number: alone, or added to an offset. */
  ofSlot(index: number, reader: Reader): string | undefined {
    const constants = this.constantsOf(reader);
    return constants.find(({ name, value }, at) => {
      const before = constants[at - 1];
      const offset = before && this.offsets.has(before.name) ? before.value : 0;
      return !this.offsets.has(name) && offset + value === index;
    })?.name;
  }

  /** The macro with which this reader names a value of the slot. */
  ofValue(value: number, index: number, reader: Reader): string | undefined {
    const slot = this.ofSlot(index, reader);
    return this.constantsOf(reader).find(
      (constant) => constant.value === value && constant.name !== slot && !this.offsets.has(constant.name),
    )?.name;
  }

  /** Twin displays read `OFFSET + SLOT`. An offset shows itself by leading to several slots that way. */
  private findOffsets(uses: readonly Use[]): Set<string> {
    const firstSlots = new Map<string, number>();
    const offsets = new Set<string>();
    for (const { source, readers } of uses) {
      for (const constants of readers.map((reader) => this.constantsOf(reader))) {
        for (const [at, { name, value }] of constants.entries()) {
          if (value === 0 || value + (constants[at + 1]?.value ?? Number.NaN) !== source.index) continue;
          if (!firstSlots.has(name)) firstSlots.set(name, source.index);
          else if (firstSlots.get(name) !== source.index) offsets.add(name);
        }
      }
    }
    return offsets;
  }

  private constantsOf({ path }: Reader): readonly NamedConstant[] {
    if (!this.constants.has(path)) {
      const configClass = this.classAt(path);
      const values = INDEXED_PROPERTIES.flatMap((property) => configClass?.value(property) ?? []);
      this.constants.set(path, values.flatMap(constantsIn));
    }
    return this.constants.get(path)!;
  }
}
