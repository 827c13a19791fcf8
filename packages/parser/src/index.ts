export { lineageOf } from './ancestry.ts';
export { type DisplayClass, findDisplays } from './find-displays.ts';
export { type ParsedDisplay, type ParsedDrawing, parseDisplay, parseDrawing, readGlass } from './parse.ts';
export type * from './scene.ts';
export * from './spec/index.ts';
export { turretsIn } from './turrets.ts';
export { readVehicle } from './vehicle/read-vehicle.ts';
export type * from './vehicle.ts';
export { bonesUsedBy, pointsOf, sourcesReadBy, walkElements } from './walk.ts';
