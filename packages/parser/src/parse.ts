import type { Diagnostic } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { childAt, definedChild } from './ancestry.ts';
import { ElementTree } from './read/element-tree.ts';
import { constant } from './read/expressions.ts';
import { FaultList } from './read/fault-list.ts';
import { missingSection } from './read/faults.ts';
import { Fields } from './read/fields.ts';
import { emptyGroup } from './read/group.ts';
import { Rig } from './read/rig.ts';
import type { Drawing, Glass, Scene } from './scene.ts';
import { DISPLAY } from './spec/display.ts';
import { STROKE } from './spec/properties.ts';

interface Parsed {
  /** The class behind a bone's or an element's `path`. The empty path is the display's own. */
  classAt(path: string): ConfigClass | undefined;
  /** Each once. Their places are worked out when this is first read. */
  readonly faults: Diagnostic[];
}

export interface ParsedDisplay extends Parsed {
  readonly scene: Scene;
}

export interface ParsedDrawing extends Parsed {
  readonly drawing: Drawing;
}

export function parseDisplay(configClass: ConfigClass): ParsedDisplay {
  const faults = new FaultList();
  const fields = new Fields(configClass, faults.report);
  const turret = fields.numbers(DISPLAY.turret);
  const scene: Scene = {
    glass: glassOf(fields),
    color: fields.color(DISPLAY.color) ?? DISPLAY.color.default.map(constant),
    alpha: fields.expression(DISPLAY.alpha),
    hasParallax: fields.boolean(DISPLAY.enableParallax),
    turret: turret.length > 0 ? turret : DISPLAY.turret.default,
    ...readDrawing(configClass, fontOf(fields), faults),
  };
  return Object.assign(parsed(configClass, faults), { scene });
}

/** Reads one class of a magazine's `mfdElements`. Its texts take the `font` of the display that shows it. */
export function parseDrawing(configClass: ConfigClass, font: string = DISPLAY.font.default): ParsedDrawing {
  const faults = new FaultList();
  return Object.assign(parsed(configClass, faults), { drawing: readDrawing(configClass, font, faults) });
}

/** Opens neither `Bones` nor `Draw`. Faults are left for `parseDisplay` to report. */
export const readGlass = (configClass: ConfigClass): Glass => glassOf(new Fields(configClass, () => {}));

const parsed = (configClass: ConfigClass, faults: FaultList): Parsed => ({
  classAt: (path) => childAt(configClass, path === '' ? [] : path.split('/')),
  get faults() {
    return faults.diagnostics;
  },
});

function readDrawing(configClass: ConfigClass, font: string, faults: FaultList): Drawing {
  const draw = definedChild(configClass, 'Draw');
  if (!definedChild(configClass, 'Bones')) faults.report(missingSection(configClass, 'Bones'));
  if (!draw) faults.report(missingSection(configClass, 'Draw'));
  const rig = new Rig(configClass, faults);
  const around = { rig, font, width: STROKE.width.default, depth: 0, isInSymbol: false };
  return {
    bones: rig.bones,
    draw: draw ? new ElementTree(faults).group(draw, draw.name, around) : emptyGroup('Draw'),
  };
}

function glassOf(fields: Fields): Glass {
  if (fields.boolean(DISPLAY.helmetMountedDisplay)) {
    return {
      kind: 'helmet',
      position: fields.triple(DISPLAY.helmetPosition),
      right: fields.triple(DISPLAY.helmetRight),
      down: fields.triple(DISPLAY.helmetDown),
    };
  }
  return {
    kind: 'fixed',
    topLeft: fields.text(DISPLAY.topLeft),
    topRight: fields.text(DISPLAY.topRight),
    bottomLeft: fields.text(DISPLAY.bottomLeft),
    borders: [
      fields.number(DISPLAY.borderLeft),
      fields.number(DISPLAY.borderTop),
      fields.number(DISPLAY.borderRight),
      fields.number(DISPLAY.borderBottom),
    ],
  };
}

function fontOf(fields: Fields): string {
  const property = fields.value(DISPLAY.font) ? DISPLAY.font : DISPLAY.fontHelicopterHUD;
  return fields.text(property)?.trim() || DISPLAY.font.default;
}
