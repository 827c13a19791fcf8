export type * from './scene.ts';
export type * from './spec/entry.ts';
export { findSource, parseSourceName, SOURCES } from './spec/sources.ts';
export type * from './vehicle.ts';
