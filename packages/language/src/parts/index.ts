export { type Addition, addGroup, addPart, bonesThatCarry, type Destination } from './add-to-display.ts';
export { PARTS } from './catalogue.ts';
export type { Part } from './part.ts';
export { sampleOfGroup, sampleOfPart } from './sample.ts';
export type { PartValues, Setting } from './settings.ts';
