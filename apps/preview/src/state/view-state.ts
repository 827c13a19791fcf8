import type { State } from '@boresight/display';
import type { ElementRef } from '../worker/protocol.ts';

export const BACKDROPS = ['black', 'slate', 'day', 'night', 'model', 'image'] as const;
export type Backdrop = (typeof BACKDROPS)[number];

/** `zoom` is 1 where the picture just fits. `x` and `y` are the picture's coordinates at the view's centre. */
export interface Camera {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

/** Everything that a link carries. */
export interface ViewState {
  /** Any layer of the surface that is shown whole. */
  readonly surface: string | undefined;
  /** Displays that are shown one by one. */
  readonly displays: readonly string[];
  /** Shows their whole seat, as it is seen from there. */
  readonly isCockpit: boolean;
  /** Each counts while it has the displays that are shown. */
  readonly vehicle: string | undefined;
  readonly seat: string | undefined;
  readonly set: State;
  readonly scenario: string | undefined;
  /** In place of the project's. */
  readonly terrain: string | undefined;
  /** In place of what the flags and the project file say. */
  readonly scripts: boolean | undefined;
  readonly timeSeconds: number;
  readonly selection: ElementRef | undefined;
  readonly camera: Camera;
  /** Without one, a display that is looked through gets the day, an overlay slate, and a screen black. */
  readonly backdrop: Backdrop | undefined;
  readonly hasGrid: boolean;
  /** Width over height, in place of the picture's own. */
  readonly aspect: number | undefined;
  readonly brightness: number;
}

export const ZOOM_RANGE = [0.1, 200] as const;
export const ASPECT_RANGE = [0.1, 10] as const;
export const BRIGHTNESS_RANGE = [0.05, 8] as const;

export const INITIAL_VIEW: ViewState = {
  surface: undefined,
  displays: [],
  isCockpit: false,
  vehicle: undefined,
  seat: undefined,
  set: {},
  scenario: undefined,
  terrain: undefined,
  scripts: undefined,
  timeSeconds: 0,
  selection: undefined,
  camera: { zoom: 1, x: 0.5, y: 0.5 },
  backdrop: undefined,
  hasGrid: false,
  aspect: undefined,
  brightness: 1,
};
