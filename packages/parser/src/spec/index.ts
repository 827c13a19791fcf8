// The spec table alone. It imports no other package, so an editor can load it without the config reader.
export { CLASSES, findClassSpec, findProperty } from './classes.ts';
export type * from './entry.ts';
export { findSource, parseSourceName, SOURCES } from './sources.ts';
