import type { Rule } from '../../rule.ts';
import { drawsNothing } from './draws-nothing.ts';
import { emptyRange } from './empty-range.ts';
import { groupPropertyOnLeaf } from './group-property-on-leaf.ts';
import { impossibleCondition } from './impossible-condition.ts';
import { lostChildren } from './lost-children.ts';
import { malformedExpression } from './malformed-expression.ts';
import { malformedPoint } from './malformed-point.ts';
import { malformedValue } from './malformed-value.ts';
import { missingGlyph } from './missing-glyph.ts';
import { missingMemoryPoint } from './missing-memory-point.ts';
import { missingSection } from './missing-section.ts';
import { missingString } from './missing-string.ts';
import { missingTexture } from './missing-texture.ts';
import { notConformal } from './not-conformal.ts';
import { outsideClip } from './outside-clip.ts';
import { overBudget } from './over-budget.ts';
import { polygonFace } from './polygon-face.ts';
import { pos10Offset } from './pos10-offset.ts';
import { pylonRange } from './pylon-range.ts';
import { tooManyTextures } from './too-many-textures.ts';
import { tooManyTicks } from './too-many-ticks.ts';
import { unexpandedMacro } from './unexpanded-macro.ts';
import { unknownAlign } from './unknown-align.ts';
import { unknownBone } from './unknown-bone.ts';
import { unknownFont } from './unknown-font.ts';
import { unknownName } from './unknown-name.ts';
import { unknownProperty } from './unknown-property.ts';
import { unknownPylonIcon } from './unknown-pylon-icon.ts';
import { unknownSource } from './unknown-source.ts';
import { unknownType } from './unknown-type.ts';
import { unsupportedOperator } from './unsupported-operator.ts';
import { unusedBone } from './unused-bone.ts';
import { userSlotRange } from './user-slot-range.ts';
import { viewWithForward } from './view-with-forward.ts';
import { zeroSizeText } from './zero-size-text.ts';

export const DISPLAY_RULES: readonly Rule[] = [
  drawsNothing,
  emptyRange,
  groupPropertyOnLeaf,
  impossibleCondition,
  lostChildren,
  malformedExpression,
  malformedPoint,
  malformedValue,
  missingGlyph,
  missingMemoryPoint,
  missingSection,
  missingString,
  missingTexture,
  outsideClip,
  overBudget,
  polygonFace,
  pos10Offset,
  notConformal,
  pylonRange,
  tooManyTextures,
  tooManyTicks,
  unexpandedMacro,
  unknownAlign,
  unknownBone,
  unknownFont,
  unknownName,
  unknownProperty,
  unknownPylonIcon,
  unknownSource,
  unknownType,
  unsupportedOperator,
  unusedBone,
  userSlotRange,
  viewWithForward,
  zeroSizeText,
];
