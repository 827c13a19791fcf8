import { fileStem, type PictureSize, pictureSize } from '@boresight/project';
import { parseColor, renderSvg } from '@boresight/renderer';
import { encodePng, renderPixels } from '@boresight/renderer/browser';
import { captureCockpit } from '../cockpit/mode.ts';
import { worker } from '../project/worker.ts';
import { shownNames } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { download } from '../ui/download.ts';
import { notify } from '../ui/toasts.tsx';
import { backdrop, flatColor, paintBackdrop } from '../view/backdrop.tsx';
import { aspect, picture } from '../view/frame.ts';

const SIDE = 1024;
const CLEAR = [0, 0, 0, 0] as const;

const fileName = (ending: string): string => fileStem(shownNames.value[0]!) + ending;
const look = (): PictureSize & { brightness: number } => ({
  ...pictureSize(SIDE, aspect.value),
  brightness: view.brightness.value,
});

/** The whole display as it looks now, with its backdrop and without the marks. */
export async function exportPng(): Promise<void> {
  const cockpit = await captureCockpit.value?.();
  if (cockpit) return download(fileName('.cockpit.png'), cockpit);
  const { lists, assets } = picture.value!;
  const { width, height } = look();
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  paintBackdrop(context, { width, height }, { x: 0, y: 0, width, height });

  // On a plain backdrop it is drawn in one go, to match `boresight render`.
  const background = ['black', 'slate'].includes(backdrop.value) ? parseColor(flatColor.value)! : CLEAR;
  const drawing = await encodePng(await renderPixels(lists, assets, { ...look(), background }));
  context.drawImage(await createImageBitmap(drawing), 0, 0);
  context.canvas.toBlob((png) => png && download(fileName('.png'), png));
}

export async function exportSvg(): Promise<void> {
  const { lists, assets } = picture.value!;
  const svg = await renderSvg(lists, assets, { ...look(), background: parseColor(flatColor.value)! });
  download(fileName('.svg'), new Blob([svg], { type: 'image/svg+xml' }));
}

export async function exportContactSheet(): Promise<void> {
  notify('Drawing the contact sheet…');
  const sheet = await worker.contactSheet(shownNames.value);
  if (sheet) download(fileName('.pages.png'), sheet);
}
