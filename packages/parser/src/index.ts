export { findSource, parseSourceName, SOURCES } from './spec/sources.ts';
