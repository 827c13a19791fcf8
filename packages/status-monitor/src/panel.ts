import { Screen } from '@boresight/display';

const LEFT_CELLS = 0.5;
const TOP_CELLS_ABOVE_BOTTOM = 21;
const HEIGHT_CELLS = 11;

/** Where the game puts the monitor on a screen, in pixels. The width follows from the layout's aspect. */
export function panelOnScreen(
  resolution: { readonly width: number; readonly height: number },
  interfaceSize: number,
): { left: number; top: number; height: number } {
  const { box, aspect } = new Screen(resolution, interfaceSize);
  // GUI_GRID_W, in which safeZoneW / safeZoneH is the screen's aspect over the box's. A cell is square.
  const cell = (box.width * Math.min((aspect * 3) / 4, 1.2)) / 40;
  return {
    left: LEFT_CELLS * cell,
    top: resolution.height - TOP_CELLS_ABOVE_BOTTOM * cell,
    height: HEIGHT_CELLS * cell,
  };
}
