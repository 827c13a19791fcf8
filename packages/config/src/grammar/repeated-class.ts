import type { SourceMap } from '@boresight/base';
import { type ClassDeclaration, originalOf, type Statement, type Value } from '../syntax.ts';

/**
 * A class whose text has been parsed before, at another place or before a save. Its body is that of the original,
 * with the places of this text, and is copied only if someone opens it.
 */
export class RepeatedClass implements ClassDeclaration {
  readonly kind = 'class';
  readonly name: string;
  readonly parentName: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly bodyStart: number;
  readonly bodyEnd: number;
  readonly original: ClassDeclaration;
  private copiedBody: readonly Statement[] | undefined;

  /** `earlier` must have a body, all of it from one text. */
  constructor(
    earlier: ClassDeclaration,
    readonly source: SourceMap,
    readonly keywordStart: number,
  ) {
    const shift = keywordStart - earlier.keywordStart!;
    this.name = earlier.name;
    this.parentName = earlier.parentName;
    this.start = earlier.start + shift;
    this.end = earlier.end + shift;
    this.bodyStart = earlier.bodyStart! + shift;
    this.bodyEnd = earlier.bodyEnd! + shift;
    this.original = originalOf(earlier);
  }

  get body(): readonly Statement[] {
    const { original, source } = this;
    this.copiedBody ??= original.body!.map((one) => moved(one, source, this.start - original.start));
    return this.copiedBody;
  }
}

function moved(statement: Statement, source: SourceMap, shift: number): Statement {
  const start = statement.start + shift;
  const end = statement.end + shift;
  if (statement.kind === 'delete') return { ...statement, source, start, end };
  if (statement.kind === 'property') {
    const { kind, name, value, appends } = statement;
    return { kind, name, value: movedValue(value, source, shift), appends, source, start, end };
  }
  const keywordStart = statement.keywordStart! + shift;
  return statement.bodyEnd
    ? new RepeatedClass(statement, source, keywordStart)
    : { ...statement, source, start, end, keywordStart };
}

function movedValue(value: Value, source: SourceMap, shift: number): Value {
  const start = value.start + shift;
  const end = value.end + shift;
  if (value.kind === 'number') return { kind: 'number', value: value.value, source, start, end };
  if (value.kind === 'string') return { kind: 'string', value: value.value, source, start, end };
  const items = value.items.map((item) => movedValue(item, source, shift));
  return { kind: 'array', items, source, start, end };
}
