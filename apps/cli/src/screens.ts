import { InputError } from '@boresight/base';
import { type Display, mergeStates } from '@boresight/display';
import {
  OVERLAY_BACKDROP,
  type Project,
  renderInputOf,
  resolveShot,
  type ShotContext,
  type ShotRequest,
} from '@boresight/project';
import type { PictureOptions } from './options/picture-options.ts';
import { writeOutput } from './write-picture.ts';

export interface ScreenOptions extends PictureOptions {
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

export async function writeScreens(
  project: Project,
  request: ShotRequest,
  context: ShotContext & { readonly displays: readonly Display[] },
  options: ScreenOptions,
): Promise<void> {
  const screens = typeof options.screens === 'string' ? options.screens.split(',') : USUAL_SCREENS;
  checkRequest(context.displays, screens, options);
  const { contactSheet, encodePng, renderPixels } = await import('@boresight/renderer/node');
  const defaults = { side: CELL_SIDE, background: OVERLAY_BACKDROP };
  const cells = [];
  for (const entry of screens) {
    const [screen = '', interfaceSize] = entry.split(':').map((part) => part.trim());
    const set = mergeStates(request.set ?? {}, { screen, ...(interfaceSize && { interfaceSize }) });
    const sized = resolveShot(project, { ...request, set }, { ...context, defaults });
    const { lists, assets, options: format } = renderInputOf(sized);
    const picture = await renderPixels(lists, assets, { ...format, brightness: options.brightness });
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
