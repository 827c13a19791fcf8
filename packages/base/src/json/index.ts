// What the JSON formats share: comments, versions, and errors that name a field and its line.
export { described, fields, takes } from './fields.ts';
export { fieldName, JsonDocument, type Path } from './json-document.ts';
export { type JsonFormat, validate } from './validate.ts';
