import { InputError } from '@boresight/base';
import { type Display, mergeStates } from '@boresight/display';
import { OVERLAY_BACKDROP, type Project, Shot, type ShotRequest } from '@boresight/project';
import type { PictureOptions } from './options/picture-options.ts';
import { renderOptions, writeOutput } from './write-picture.ts';

export interface ScreenOptions extends PictureOptions {
  readonly time?: number;
  /** True when the flag came without a list. */
  readonly screens?: string | true;
}

export const SCREENS_HELP =
  'one sheet of an overlay or dialog on several screens, as 1920x1080:small,3440x1440';

const USUAL_SCREENS = [
  '1920x1080:verySmall',
  '1920x1080:normal',
  '1920x1080:veryLarge',
  '1280x720:normal',
  '2560x1440:small',
  '3840x2160:small',
  '1600x1200:normal',
  '1920x1200:large',
  '3440x1440:normal',
];
const CELL_SIDE = 640;
const MOST_SCREENS = 36;

const isOnScreen = (display: Display): boolean => display.screenSize !== undefined;

/** With no `--size`, a still picture of an overlay or a dialog has the pixels of its screen. */
export function withScreenSize<Options extends ScreenOptions>(shot: Shot, options: Options): Options {
  const screen = shot.displays[0]?.screenSize?.(shot.situationAt(options.time ?? 0));
  return screen && options.size === undefined
    ? { ...options, size: `${screen.width}x${screen.height}` }
    : options;
}

export async function writeScreens(
  project: Project,
  displays: readonly Display[],
  request: ShotRequest,
  options: ScreenOptions,
): Promise<void> {
  const screens = typeof options.screens === 'string' ? options.screens.split(',') : USUAL_SCREENS;
  checkRequest(displays, screens, options);
  const { contactSheet, encodePng, renderPixels } = await import('@boresight/renderer/node');
  const cells = [];
  for (const entry of screens) {
    const [screen = '', interfaceSize] = entry.split(':').map((part) => part.trim());
    const set = mergeStates(request.set ?? {}, { screen, ...(interfaceSize && { interfaceSize }) });
    const lists = new Shot(displays, { ...request, set }).draw(options.time);
    const look = renderOptions(lists, { background: OVERLAY_BACKDROP, ...options }, CELL_SIDE);
    const picture = await renderPixels(lists, project.assets, look);
    cells.push({ label: [screen, interfaceSize].join(' ').trim(), picture });
  }
  writeOutput(options.output, encodePng(await contactSheet(cells)));
}

function checkRequest(
  displays: readonly Display[],
  screens: readonly string[],
  { output }: ScreenOptions,
): void {
  if (!displays.some(isOnScreen)) {
    throw new InputError('--screens is for overlays and dialogs', { help: 'Choose one with --display.' });
  }
  if (!/\.png$/i.test(output)) throw new InputError('--screens writes one PNG', { help: 'End -o in .png.' });
  if (screens.length > MOST_SCREENS) throw new InputError(`--screens takes at most ${MOST_SCREENS} screens`);
}
