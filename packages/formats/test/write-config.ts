import type { Statement, Value } from '@boresight/config';
import { ENTRY, VALUE } from '../src/config-bin/body-reader.ts';
import { ByteWriter } from './byte-writer.ts';

export function writeBinarisedConfig(
  statements: readonly Statement[],
  enums: ReadonlyMap<string, number> = new Map(),
): Uint8Array {
  const writer = new ByteWriter().text('\0raP').u32(0, 8);
  const startEnums = writer.pointer();
  writeBody(writer, '', statements);
  startEnums();
  writer.u32(enums.size);
  for (const [name, value] of enums) writer.string(name).u32(value);
  return writer.finish();
}

function writeBody(writer: ByteWriter, parentName: string, statements: readonly Statement[]): void {
  const nested: (() => void)[] = [];
  writer.string(parentName).varint(statements.length);
  for (const statement of statements) {
    const { name } = statement;
    if (statement.kind === 'property') {
      if (statement.appends) writer.u8(ENTRY.append).u32(1);
      else if (statement.value.kind === 'array') writer.u8(ENTRY.array);
      else writer.u8(ENTRY.value, typeOf(statement.value));
      writeValue(writer.string(name), statement.value);
    } else if (statement.kind === 'class' && statement.body) {
      const { body, parentName = '' } = statement;
      const startBody = writer.u8(ENTRY.class).string(name).pointer();
      nested.push(() => {
        startBody();
        writeBody(writer, parentName, body);
      });
    } else {
      writer.u8(statement.kind === 'class' ? ENTRY.declaration : ENTRY.deletion).string(name);
    }
  }
  const endDescendants = writer.pointer();
  for (const write of nested) write();
  endDescendants();
}

function typeOf(value: Value): number {
  if (value.kind !== 'number') return VALUE[value.kind];
  return value.value === (value.value | 0) ? VALUE.int : VALUE.float;
}

function writeValue(writer: ByteWriter, value: Value): void {
  if (value.kind === 'array') {
    writer.varint(value.items.length);
    for (const item of value.items) writeValue(writer.u8(typeOf(item)), item);
  } else if (value.kind === 'string') writer.string(value.value);
  else if (typeOf(value) === VALUE.int) writer.u32(value.value);
  else writer.f32(value.value);
}
