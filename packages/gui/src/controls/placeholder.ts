import type { ConfigClass } from '@boresight/config';
import type { Color } from '../color.ts';
import { missingBaseOf } from '../config/gui-class.ts';
import { isPartOfUnloaded } from '../config/members.ts';
import { typeNotDrawn, typeUnknown } from '../faults.ts';
import type { Control, ControlKind } from '../layout/control.ts';
import type { Subject } from '../layout/stage.ts';
import type { Pen } from '../paint/pen.ts';
import { pointIn } from '../rect.ts';
import { PLAIN_STYLE } from '../text/style.ts';

const INK: Color = [0.8, 0.8, 0.8, 1];
const LABEL_UNITS = 0.03;

export const UNKNOWN: ControlKind = { name: 'unknown type', settings: [] };

/** A labelled box for a type that is not drawn. */
export function paintPlaceholder({ rect, name, kind, configClass }: Control, pen: Pen): void {
  const { report, state, subject } = pen.stage;
  report?.(
    kind === UNKNOWN
      ? typeUnknown(configClass, partialClassOf(configClass, subject))
      : typeNotDrawn(configClass, kind.name),
  );
  const size = Math.min(LABEL_UNITS * state.screen.box.height, rect.height);
  const [x, y] = pointIn(rect, 0.5, 0.5);
  pen.fill(rect, [0.5, 0.5, 0.5, 0.25]);
  pen.frame(rect, INK);
  pen
    .within(rect)
    .text(`${name}: ${kind.name}`, [x, y - size / 2], { ...PLAIN_STYLE, size, color: INK }, 'center');
}

/** A patch of a display restates its controls without their types. */
function partialClassOf(control: ConfigClass, { configClass: display }: Subject): ConfigClass | undefined {
  if (missingBaseOf(control) !== undefined) return control;
  return missingBaseOf(display) === undefined && isPartOfUnloaded(display) ? display : undefined;
}
