import * as char from '../preprocessor/characters.ts';
import type { Cursor } from './cursor.ts';
import type { Environment } from './environment.ts';
import { failedCode, invalidStatement, UNCLOSED_ENUM, unclosedCode } from './faults.ts';

const ENUM_BODY = /[^{};]*/y;
const ENUM_MEMBER = /^(\w+)\s*(?:=([\s\S]+))?$/;

/** Runs the `__EXEC` that began at `start`. The cursor is at its `(`. */
export function readExec(cursor: Cursor, environment: Environment, start: number): void {
  const open = cursor.at;
  const end = cursor.parenthesesEnd(open);
  if (end < 0) {
    cursor.report(unclosedCode('__EXEC'), start, open);
    cursor.at = char.lineEnd(cursor.text, open);
    return;
  }
  const result = environment.evaluate(cursor.text.slice(open + 1, end - 1));
  if (!result.ok && !result.needsGame) cursor.report(failedCode('__EXEC', result.message), start, end);
  cursor.at = end;
}

/** Defines the constants of the enum that began at `start`. The cursor is after its `{`. */
export function readEnum(cursor: Cursor, environment: Environment, start: number): void {
  ENUM_BODY.lastIndex = cursor.at;
  let next = 0;
  for (const written of ENUM_BODY.exec(cursor.text)![0].split(',')) {
    cursor.next();
    const member = written.trim();
    const [, name, code] = ENUM_MEMBER.exec(member) ?? [];
    const result = code === undefined ? undefined : environment.evaluate(code);
    const end = cursor.at + member.length;
    if (result?.ok && typeof result.value === 'number') next = result.value;
    else if (result) {
      cursor.report(failedCode('enum value', result.ok ? 'It is no number' : result.message), cursor.at, end);
    }
    if (name) environment.defineEnum(name, next++);
    else if (member) cursor.report(invalidStatement(member.slice(0, 20)), cursor.at, end);
    cursor.at = end;
    cursor.accept(char.COMMA);
  }
  if (!cursor.accept(char.CLOSE_BRACE)) cursor.report(UNCLOSED_ENUM, start, start + 'enum'.length);
}
