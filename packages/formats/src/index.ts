export { type BinarisedConfig, isBinarisedConfig, readBinarisedConfig } from './config-bin/config-bin.ts';
export { FormatError } from './format-error.ts';
export { type FxyFont, type FxyGlyph, readFxy } from './fxy.ts';
export { isLfsPointer } from './lfs-pointer.ts';
export { isBinarisedModel, type MemoryPoint, readMemoryPoints } from './model/memory-points.ts';
export { type Face, type Lod, readLods } from './model/mlod.ts';
export { readFirstPose } from './model/rtm.ts';
export type { PboSource } from './pbo/header.ts';
export { openPbo, type Pbo, type PboEntry, readPboEntry } from './pbo/pbo.ts';
export { checkLevel, decodeLevel, hasDecoder, loadDecoder, readLevels } from './picture/picture.ts';
export type { Size, StoredLevel } from './picture/stored-level.ts';
export { type ProceduralTexture, parseProceduralTexture } from './procedural-texture.ts';
export {
  type BinarisedStringtable,
  isBinarisedStringtable,
  readBinarisedStringtable,
} from './stringtable-bin.ts';
export { ObjectList } from './terrain/object-list.ts';
export { checkTerrainFileSize, readTerrain } from './terrain/read-terrain.ts';
export {
  completeTerrain,
  type Terrain,
  type TerrainObjects,
  type TerrainOptions,
  TRANSFORM_LENGTH,
} from './terrain/terrain.ts';
export { objectListText, xyzText } from './terrain/terrain-text.ts';
