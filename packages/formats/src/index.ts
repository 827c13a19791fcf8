export { FormatError } from './format-error.ts';
export { type FxyFont, type FxyGlyph, readFxy } from './fxy.ts';
export { type DecodedImage, decodePaa, type PaaOptions } from './paa/paa.ts';
export { type ProceduralTexture, parseProceduralTexture } from './procedural-texture.ts';
