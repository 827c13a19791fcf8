import type { Screen } from '@boresight/display';
import type { Commands, SqfValue } from '@boresight/sqf';

/** What the SQF commands about the screen give, by lower-case name. */
export function screenValues(screen: Screen): Map<string, SqfValue> {
  const { bounds, box, interfaceSize } = screen;
  const gridBase = bounds.height / 60;
  // The plain safe zone is the middle monitor, and the absolute one spans them all.
  const middleWidth = bounds.width / screen.monitors;
  return new Map<string, SqfValue>([
    ['safezonex', (box.width - middleWidth) / 2 / box.width],
    ['safezonexabs', -box.x / box.width],
    ['safezoney', -box.y / box.height],
    ['safezonew', middleWidth / box.width],
    ['safezonewabs', bounds.width / box.width],
    ['safezoneh', bounds.height / box.height],
    ['pixelw', 1 / box.width],
    ['pixelh', 1 / box.height],
    ['pixelgridbase', gridBase],
    ['pixelgridnouiscale', toMultipleOfFour(gridBase)],
    ['pixelgrid', toMultipleOfFour(gridBase * interfaceSize)],
    ['getresolution', [bounds.width, bounds.height, box.width, box.height, screen.aspect, interfaceSize]],
  ]);
}

/** Ties go to the even multiple, which is why 1080 lines give a grid of 16 and not 20. */
function toMultipleOfFour(pixels: number): number {
  const fours = pixels / 4;
  const isTie = Math.abs((fours % 1) - 0.5) < 1e-9;
  return 4 * Math.max(1, isTie ? 2 * Math.round(fours / 2) : Math.round(fours));
}

/** Each use gives a copy, since a script may change the array of `getResolution`. */
export function screenCommands(screen: Screen): Commands {
  const asFloats = (value: SqfValue): SqfValue =>
    Array.isArray(value) ? value.map(asFloats) : Math.fround(value as number);
  const commands = Array.from(screenValues(screen), ([name, value]) => [name, () => asFloats(value)]);
  return { nullary: Object.fromEntries(commands) };
}
