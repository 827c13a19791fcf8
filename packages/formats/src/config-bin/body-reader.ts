import { type SourceMap, type Span, tidyFloat32 } from '@boresight/base';
import type { ArrayValue, ClassDeclaration, Statement, Value } from '@boresight/config';
import type { ByteReader } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';

export const ENTRY = { class: 0, value: 1, array: 2, declaration: 3, deletion: 4, append: 5 } as const;
export const VALUE = { string: 0, float: 1, int: 2, array: 3, expression: 4, int64: 6 } as const;

/** Makes the node of a class whose body lies at `bodyOffset`. */
type DeferClass = (name: string, span: Span, bodyOffset: number) => ClassDeclaration;

const damaged = (what: string): FormatError => new FormatError(`the binarised config is damaged: ${what}`);

/** Reads the statements of one class, without those of the classes in it. Spans are byte offsets. */
export class BodyReader {
  private items = 0;

  constructor(
    private readonly reader: ByteReader,
    private readonly source: SourceMap,
    private readonly deferClass: DeferClass,
  ) {}

  statements(): Statement[] {
    this.reader.skipString(); // The parent's name.
    return this.list(() => this.statement());
  }

  private list<Item>(readItem: () => Item): Item[] {
    const count = this.reader.varint();
    this.items += count;
    enforce(LIMITS.configItems, this.items, 'the size of a class');
    const items: Item[] = [];
    while (items.length < count) items.push(readItem());
    return items;
  }

  private statement(): Statement {
    const { reader, source } = this;
    const entry = reader.u8();
    const valueType = entry === ENTRY.value ? reader.u8() : VALUE.array;
    if (entry === ENTRY.append) reader.skip(4);
    const start = reader.offset;
    const name = reader.string();
    const end = reader.offset - 1;
    switch (entry) {
      case ENTRY.class:
        return this.deferClass(name, { source, start, end }, reader.u32());
      case ENTRY.declaration:
        return { kind: 'class', name, parentName: undefined, body: undefined, source, start, end };
      case ENTRY.deletion:
        return { kind: 'delete', name, source, start, end };
      case ENTRY.value:
      case ENTRY.array:
      case ENTRY.append: {
        const value = this.value(valueType, 1);
        return { kind: 'property', name, value, appends: entry === ENTRY.append, source, start, end };
      }
      default:
        throw damaged(`unknown kind of entry ${entry}`);
    }
  }

  private value(type: number, depth: number): Value {
    if (type === VALUE.array) return this.array(depth);
    const { reader, source } = this;
    const start = reader.offset;
    return type === VALUE.string || type === VALUE.expression
      ? { kind: 'string', value: reader.string(), source, start, end: reader.offset }
      : { kind: 'number', value: this.number(type), source, start, end: reader.offset };
  }

  private array(depth: number): ArrayValue {
    enforce(LIMITS.configDepth, depth, 'the nesting of arrays');
    const start = this.reader.offset;
    const items = this.list(() => this.value(this.reader.u8(), depth + 1));
    return { kind: 'array', items, source: this.source, start, end: this.reader.offset };
  }

  private number(type: number): number {
    if (type === VALUE.int) return this.reader.i32();
    if (type === VALUE.int64) return this.reader.i64();
    if (type !== VALUE.float) throw damaged(`unknown type of value ${type}`);
    // 0.1 rather than 0.10000000149, so that a source config and its binarised twin draw alike.
    return tidyFloat32(this.reader.f32());
  }
}
