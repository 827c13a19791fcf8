export type { AssetHost, FontFamily, FontFile } from './asset-host.ts';
export { type Assets, createAssets, isKnownFont, textureSize } from './assets.ts';
export { type Bounds, heightOf, intersection, union, widthOf } from './bounds.ts';
export { VISIONS } from './color-vision.ts';
export {
  type Align,
  type ColorSpace,
  DrawItem,
  DrawList,
  type ItemKind,
  type LineType,
} from './draw-list.ts';
export { type BitmapGlyph, type Font, type OutlineGlyph, pagesOf } from './fonts/font.ts';
export { loadFontParser } from './fonts/font-parser.ts';
export { loadOutline, OUTLINE_UNITS_PER_LINE, outlineOf } from './fonts/outlines.ts';
export { GAME_FONTS } from './fonts/stand-in.ts';
export { type FrameJson, frameToJson, type ItemJson } from './frame-json.ts';
export { itemsOf, pathsOf } from './item-paths.ts';
export { parseColor } from './parse-color.ts';
export { itemBounds, pickItem } from './pick.ts';
export { type Camera, type Lens, lensOf, type Pose, rayThrough, seenFrom } from './scene/camera.ts';
export type { CockpitScene, SceneScreen } from './scene/cockpit-scene.ts';
export type { Material, Mesh, PlacedMesh, Point3, Rgb } from './scene/mesh.ts';
export type { ColorTreatment, Glow, Haze, Light, Outside, Sky } from './scene/outside.ts';
export { along, cross, dot, lengthOf, minus, ORIGIN, pointAt, scaled, unit } from './scene/points.ts';
export { cornersOf, hitOn, partOf, pointOn, type Quad } from './scene/quad.ts';
export { shownBounds } from './shown-bounds.ts';
export { linearToSrgb, srgbToLinear } from './srgb.ts';
export { hasGlyph, type Lettering, measureText, spareGlyphsIn, TextLayout } from './text-layout.ts';
export type { Picture } from './textures/picture.ts';
export { type PictureTexture, type TextureLevel, textureOf } from './textures/picture-texture.ts';
export { scanPixels } from './textures/scan-pixels.ts';
export { type Color, type Texture, textureFiles } from './textures/texture.ts';
export { BudgetedCache, TEXTURE_BUDGET_BYTES, textureCache } from './textures/texture-cache.ts';
export { storedTextureBytes } from './transfer/frame-assets.ts';
export { type Frame, FrameReceiver } from './transfer/frame-receiver.ts';
export { type FramePacket, FrameSender } from './transfer/frame-sender.ts';
export { copyList } from './transfer/packed-list.ts';
