import type { Assets, DrawList, Picture } from '@boresight/graphics';
import { FrameTracer } from '../geometry/frame-tracer.ts';
import { cssColor, rgbOf } from '../geometry/ink.ts';
import type { RenderOptions } from '../options.ts';
import { prepareFrame } from '../prepare-frame.ts';
import { escapeXml, ratio, toBase64 } from './markup.ts';
import { SvgPainter } from './svg-painter.ts';

/** Older viewers know `href` only in the xlink namespace. */
const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

/** A document that needs no font and no other file. */
export async function renderSvg(
  lists: readonly DrawList[],
  assets: Assets,
  options: RenderOptions,
): Promise<string> {
  const { width, height, background } = options;
  const frame = await prepareFrame(lists, assets, options);
  const painter = new SvgPainter();
  new FrameTracer(painter).trace(frame, assets, options);
  const fill = `fill="${cssColor(rgbOf(background))}" fill-opacity="${ratio(background[3])}"`;
  return [
    `<svg ${NAMESPACES} width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" stroke-linejoin="round">`,
    `<title>${escapeXml(lists.map((list) => list.name).join(', '))}</title>`,
    '<defs>',
    ...painter.definitions.values(),
    ...(await Promise.all(painter.pictures.map(embedPicture))),
    '</defs>',
    `<rect width="${width}" height="${height}" ${fill}/>`,
    ...painter.body,
    '</svg>\n',
  ].join('\n');
}

async function embedPicture({ width, height, rgba }: Picture, index: number): Promise<string> {
  const { encode } = await import('fast-png');
  const url = `data:image/png;base64,${toBase64(encode({ width, height, data: rgba }))}`;
  return `<image id="picture-${index}" width="1" height="1" preserveAspectRatio="none" xlink:href="${url}"/>`;
}
