export { CannotEdit } from './cannot-edit.ts';
export { freeName, insertClasses } from './text/insert.ts';
export { bare, type NewClass, type NewValue, printClass } from './text/print.ts';
export type { SourceText } from './text/source-file.ts';
export { removeStatement, stretchOf } from './text/statements.ts';
export { wrapInGroup } from './text/wrap.ts';
