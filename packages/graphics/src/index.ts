export {
  type Align,
  type ColorSpace,
  DrawItem,
  DrawList,
  type ItemKind,
  type LineType,
  type TextureMode,
} from './draw-list.ts';
