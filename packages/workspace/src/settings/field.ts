import { type Diagnostic, suggest } from '@boresight/base';
import type { ZodMiniType } from 'zod/mini';
import { childOf, type TomlNode } from './toml.ts';

/** What a field may hold, and how to say that to its author. */
export interface FieldType<Value> {
  readonly schema: ZodMiniType<Value>;
  /** Follows "must be". */
  readonly wanted: string;
  readonly help?: string;
  /** The last word on a value of the right type: what it stands for, or why it is left out. */
  settle?(value: Value): { readonly value: Value } | { readonly fault: Diagnostic };
}

export type ReportField = (node: TomlNode, fault: Diagnostic) => void;

/** A key of the project file, present or not. Reading one of the wrong type reports it and gives nothing. */
export class Field {
  constructor(
    private readonly node: TomlNode | undefined,
    private readonly name: string,
    private readonly report: ReportField,
  ) {}

  get isPresent(): boolean {
    return this.node !== undefined;
  }

  as<Value>({ schema, wanted, help, settle }: FieldType<Value>): Value | undefined {
    if (!this.node) return undefined;
    const result = schema.safeParse(this.node.value);
    if (!result.success) this.reject(`must be ${wanted}`, help);
    if (!result.success || !settle) return result.data;
    const settled = settle(result.data);
    if ('value' in settled) return settled.value;
    this.report(this.node, settled.fault);
    return undefined;
  }

  /** One value counts as a list of one. */
  items(): Field[] {
    if (!Array.isArray(this.node?.value)) return this.node ? [this] : [];
    return this.node.value.map((item) => new Field(item, this.name, this.report));
  }

  listOf<Value>(type: FieldType<Value>): Value[] {
    return this.items().flatMap((item) => item.as(type) ?? []);
  }

  /** A table with keys of the author's choice. */
  mapOf<Value>(type: FieldType<Value>): Map<string, Value> {
    const values = new Map<string, Value>();
    for (const key of this.keys()) {
      const value = this.at(key).as(type);
      if (value !== undefined) values.set(key, value);
    }
    return values;
  }

  /** A table with these keys and no others. */
  table<Key extends string>(...known: Key[]): Record<Key, Field> {
    for (const key of this.keys().filter((one) => !known.includes(one as Key))) {
      const meant = suggest(key, known);
      this.at(key).reject(
        'is not a setting',
        meant ? `Did you mean ${meant}?` : `Known here: ${known.join(', ')}.`,
      );
    }
    return Object.fromEntries(known.map((key) => [key, this.at(key)])) as Record<Key, Field>;
  }

  at(key: string): Field {
    return new Field(
      this.node && childOf(this.node, key),
      this.name ? `${this.name}.${key}` : key,
      this.report,
    );
  }

  reject(complaint: string, help?: string): void {
    const message = `${this.name} ${complaint}.`;
    if (this.node) this.report(this.node, { code: 'invalid-setting', severity: 'error', message, help });
  }

  private keys(): string[] {
    if (this.node?.value instanceof Map) return [...this.node.value.keys()];
    this.reject('must be a table', `Write [${this.name}] on a line of its own, and its keys below.`);
    return [];
  }
}
