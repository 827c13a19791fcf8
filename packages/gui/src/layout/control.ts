import type { ConfigClass } from '@boresight/config';
import type { Inspection, Rect } from '@boresight/display';
import type { Color } from '../color.ts';
import type { Properties } from '../config/properties.ts';
import type { Pen } from '../paint/pen.ts';
import type { Step } from '../state/selector.ts';
import type { SettingName } from '../state/settings.ts';

/** One value of `type`. */
export interface ControlKind {
  readonly name: string;
  /** What a state may set on it, besides what every control takes. The usual one comes first. */
  readonly settings: readonly SettingName[];
  /** Whether it takes clicks and the focus. */
  readonly isButton?: boolean;
  /** Absent for a type that is not drawn. */
  paint?(control: Control, pen: Pen): void;
  /** Drawn over the controls that it holds. */
  paintOver?(control: Control, pen: Pen): void;
}

/** A control in one state, placed on the screen. The display itself is the root of them. */
export interface Control {
  readonly name: string;
  /** What `DrawItem.element` holds. */
  readonly path: string;
  readonly steps: readonly Step[];
  readonly configClass: ConfigClass;
  readonly kind: ControlKind;
  readonly idc: number;
  readonly properties: Properties;
  /** The state keys of the variables that its properties have read so far. */
  readonly variables: ReadonlySet<string>;
  readonly states: Set<string>;
  readonly rect: Rect;
  /** What the screen and the groups around it let through. */
  readonly clip: Rect;
  readonly opacity: number;
  readonly hiddenBy: Inspection['hiddenBy'];
  readonly parent: Control | undefined;
  readonly children: Control[];
}

/** The controls in it, at any depth, in paint order. */
export const descendantsOf = (control: Control): Control[] =>
  control.children.flatMap((child) => [child, ...descendantsOf(child)]);

/** The control and the groups around it, innermost first. */
export const ancestryOf = (control: Control): Control[] =>
  control.parent ? [control, ...ancestryOf(control.parent)] : [control];

export const isDisabled = (control: Control): boolean =>
  ancestryOf(control).some(({ states }) => states.has('disabled'));

export const takesFocus = (control: Control): boolean =>
  control.kind.isButton === true && !control.hiddenBy && !isDisabled(control);

/** Each type has its own name for the colour of its text or bar, but a state may always say `color`. */
export function mainColor({ properties }: Control, name: string, fallback: Color): Color {
  return (
    properties.overriddenColor('color') ??
    properties.overriddenColor('colorText') ??
    properties.color(name, fallback)
  );
}
