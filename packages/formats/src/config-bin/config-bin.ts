import { locate, type Report, type SourceMap, type Span } from '@boresight/base';
import type { ClassDeclaration, Statement } from '@boresight/config';
import { ByteReader, hasSignature } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';
import { BodyReader } from './body-reader.ts';
import { LazyClass } from './lazy-class.ts';

export interface BinarisedConfig {
  readonly statements: readonly Statement[];
  /** By lower-case name. */
  readonly enums: ReadonlyMap<string, number>;
}

const ENUM_POINTER_OFFSET = 12;
const ROOT_OFFSET = 16;

export const isBinarisedConfig = (bytes: Uint8Array): boolean => hasSignature(bytes, '\0raP');

/**
 * Decodes the top level now, and each class when its `body` is first asked for, so `bytes` must not change.
 * A damaged top level throws; a damaged class goes to `report` and reads as empty.
 */
export function readBinarisedConfig(bytes: Uint8Array, file: string, report?: Report): BinarisedConfig {
  if (!isBinarisedConfig(bytes)) throw new FormatError('not a binarised config');
  return { statements: new ClassTree(bytes, file, report).readBody(ROOT_OFFSET, 0), enums: readEnums(bytes) };
}

class ClassTree {
  private readonly source: SourceMap;
  /** Apart from the cursor of a body, which is in use while a parent's name is looked up. */
  private readonly nameReader: ByteReader;
  private readonly bodiesRead = new Set<number>();
  private bytesRead = 0;

  constructor(
    private readonly bytes: Uint8Array,
    file: string,
    private readonly report: Report | undefined,
  ) {
    this.nameReader = new ByteReader(bytes);
    this.source = {
      locate: (start, end) => ({ file, line: 1, column: 1, offset: start, length: end - start, macros: [] }),
      constantsIn: () => [],
    };
  }

  readBody(offset: number, depth: number): Statement[] {
    enforce(LIMITS.configDepth, depth, 'the nesting of classes');
    // Sound bodies share no bytes. Without this, a small file could unfold into an endless tree.
    if (this.bodiesRead.has(offset) || this.bytesRead > this.bytes.length) {
      throw new FormatError('the binarised config is damaged: its classes overlap');
    }
    this.bodiesRead.add(offset);
    const reader = new ByteReader(this.bytes, offset);
    try {
      return new BodyReader(reader, this.source, (name, span, bodyOffset) =>
        this.deferClass(name, span, bodyOffset, depth + 1),
      ).statements();
    } finally {
      this.bytesRead += reader.offset - offset;
    }
  }

  private deferClass(name: string, span: Span, offset: number, depth: number): ClassDeclaration {
    return new LazyClass(name, this.parentNameAt(offset), span, () =>
      this.readBodyOrReport(name, span, offset, depth),
    );
  }

  /** A name that does not end is left for the body to report. */
  private parentNameAt(offset: number): string | undefined {
    const { most } = LIMITS.parentName;
    let length = 0;
    while (length <= most && this.bytes[offset + length]) length++;
    if (length === 0 || this.bytes[offset + length] === undefined) return undefined;
    enforce(LIMITS.parentName, length, 'the name of a parent class');
    this.nameReader.offset = offset;
    return this.nameReader.string();
  }

  private readBodyOrReport(name: string, span: Span, offset: number, depth: number): Statement[] {
    try {
      return this.readBody(offset, depth);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.report?.({
        code: 'damaged-config',
        severity: 'error',
        message: `Class ${name} cannot be read: ${error.message}`,
        help: 'Build or download the addon again.',
        location: locate(span),
      });
      return [];
    }
  }
}

function readEnums(bytes: Uint8Array): Map<string, number> {
  const enums = new Map<string, number>();
  const reader = new ByteReader(bytes, new ByteReader(bytes, ENUM_POINTER_OFFSET).u32());
  if (reader.offset < ROOT_OFFSET) return enums;
  try {
    for (let count = reader.u32(); count > 0; count--) enums.set(reader.string().toLowerCase(), reader.i32());
  } catch (error) {
    // Some of the game's own files count more enums than they hold.
    if (!(error instanceof FormatError)) throw error;
  }
  return enums;
}
