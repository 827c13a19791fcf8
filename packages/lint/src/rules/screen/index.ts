import type { Rule } from '../../rule.ts';
import { brokenHtmlLink } from './broken-html-link.ts';
import { controlNotDrawn } from './control-not-drawn.ts';
import { duplicateIdc } from './duplicate-idc.ts';
import { invalidControlValue } from './invalid-control-value.ts';
import { missingHtml } from './missing-html.ts';
import { offScreenControl } from './off-screen-control.ts';
import { recursiveGroup } from './recursive-group.ts';
import { textOverflow } from './text-overflow.ts';
import { unknownCharset } from './unknown-charset.ts';
import { unknownControl } from './unknown-control.ts';
import { unknownControlProperty } from './unknown-control-property.ts';

export const SCREEN_RULES: readonly Rule[] = [
  brokenHtmlLink,
  controlNotDrawn,
  duplicateIdc,
  invalidControlValue,
  missingHtml,
  offScreenControl,
  recursiveGroup,
  textOverflow,
  unknownCharset,
  unknownControl,
  unknownControlProperty,
];
