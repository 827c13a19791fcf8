import { extname } from 'node:path';
import { InputError } from '@boresight/base';
import {
  type Assets,
  type CockpitScene,
  type DrawList,
  frameToJson,
  type Picture,
} from '@boresight/graphics';
import type { PictureDefaults, PictureFormat, ShotRequest } from '@boresight/project';
import type { RenderOptions } from '@boresight/renderer';
import { writeNamedFile } from '@boresight/workspace/node';
import type { PictureOptions } from './options/picture-options.ts';
import { printResult } from './terminal/output.ts';
import { noteOutput } from './terminal/transcript.ts';

/** What a picture or an animation is made from. */
export interface Drawable {
  readonly assets: Assets;
  readonly format: PictureFormat;
  readonly startSeconds: number;
  /** When it stops changing, if it ever does. */
  readonly endSeconds?: number | undefined;
  draw(timeSeconds: number): readonly DrawList[];
  /** For the view from a seat: puts those lists on its screens. */
  sceneAt?(timeSeconds: number, lists: readonly DrawList[]): CockpitScene | undefined;
}

type Encoder = (drawable: Drawable, options: PictureOptions) => Promise<string | Uint8Array>;

const STILL_SIDE = 1024;
const ANIMATION_SIDE = 512;
const FRAMES_PER_SECOND = 20;
/** Long enough to see a blinking symbol, where there is no scenario. */
const ANIMATION_SECONDS = 2;

const encodeJson: Encoder = async (drawable) =>
  JSON.stringify(frameToJson(drawable.draw(drawable.startSeconds)));

const encodeSvg: Encoder = async (drawable, options) => {
  const { renderSvg } = await import('@boresight/renderer');
  const lists = drawable.draw(drawable.startSeconds);
  return renderSvg(lists, drawable.assets, renderOptions(drawable, lists, options));
};

async function pictureAt(drawable: Drawable, seconds: number, options: PictureOptions): Promise<Picture> {
  const { renderPicture } = await import('@boresight/renderer/node');
  const lists = drawable.draw(seconds);
  const scene = drawable.sceneAt?.(seconds, lists);
  return renderPicture({
    lists,
    scene,
    assets: drawable.assets,
    options: renderOptions(drawable, lists, options),
  });
}

const encodeStill: Encoder = async (drawable, options) => {
  const { encodePng } = await import('@boresight/renderer/node');
  return encodePng(await pictureAt(drawable, drawable.startSeconds, options));
};

const animationEncoder =
  (format: 'apng' | 'gif'): Encoder =>
  async (drawable, options) => {
    const { encodeAnimation } = await import('@boresight/renderer/node');
    const { startSeconds, endSeconds = startSeconds + ANIMATION_SECONDS } = drawable;
    const { fps = FRAMES_PER_SECOND, duration = endSeconds - startSeconds } = options;
    async function* frames(): AsyncGenerator<Picture> {
      for (let frame = 0; frame < Math.max(1, Math.round(duration * fps)); frame++) {
        yield pictureAt(drawable, startSeconds + frame / fps, options);
      }
    }
    return encodeAnimation(frames(), format, fps);
  };

const ENCODERS = new Map<string, Encoder>([
  ['.png', encodeStill],
  ['.svg', encodeSvg],
  ['.json', encodeJson],
  ['.apng', animationEncoder('apng')],
  ['.gif', animationEncoder('gif')],
]);

export const isAnimation = (output: string): boolean => /\.(apng|gif)$/i.test(output);

/** Frame JSON has no background, so that is not even read. */
export function formatRequest({
  output,
  size,
  background,
}: PictureOptions): Pick<ShotRequest, 'size' | 'background'> {
  return output === '-' || /\.json$/i.test(output) ? { size } : { size, background };
}

export const defaultsFor = (output: string): PictureDefaults & { side: number; background: string } => ({
  cockpitSide: isAnimation(output) ? ANIMATION_SIDE : undefined,
  side: isAnimation(output) ? ANIMATION_SIDE : STILL_SIDE,
  background: 'black',
});

const renderOptions = (
  { format }: Drawable,
  lists: readonly DrawList[],
  { brightness }: PictureOptions,
): RenderOptions => ({ ...format.optionsFor(lists), brightness });

export function writeOutput(path: string, content: string | Uint8Array): void {
  noteOutput({ kind: 'file', path, content });
  writeNamedFile(path, content);
}

/** Writes the kind of file that the output's name asks for. */
export async function writePicture(drawable: Drawable, options: PictureOptions): Promise<void> {
  if (options.output === '-') return printResult(String(await encodeJson(drawable, options)));
  const encode = ENCODERS.get(extname(options.output).toLowerCase());
  if (!encode) {
    throw new InputError(`Cannot tell what to write to "${options.output}"`, {
      help: `End its name in one of ${[...ENCODERS.keys()].join(', ')}.`,
    });
  }
  writeOutput(options.output, await encode(drawable, options));
}
