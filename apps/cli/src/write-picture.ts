import { extname } from 'node:path';
import { InputError } from '@boresight/base';
import { type Assets, type DrawList, frameToJson } from '@boresight/graphics';
import { parseSize, pictureSize } from '@boresight/project';
import { parseColor, type RenderOptions } from '@boresight/renderer';
import { writeNamedFile } from '@boresight/workspace/node';
import type { PictureOptions } from './options/picture-options.ts';
import { printResult } from './terminal/output.ts';

/** Something to take a picture of. */
export interface Subject {
  readonly assets: Assets;
  readonly startSeconds: number;
  /** When it stops changing, if it ever does. */
  readonly endSeconds?: number | undefined;
  draw(timeSeconds: number): readonly DrawList[];
}

type Encoder = (subject: Subject, options: PictureOptions) => Promise<string | Uint8Array>;

const STILL_SIDE = 1024;
const ANIMATION_SIDE = 512;
const FRAMES_PER_SECOND = 20;
/** Long enough to see a blinking symbol, where there is no scenario. */
const ANIMATION_SECONDS = 2;

const encodeJson: Encoder = async (subject) =>
  JSON.stringify(frameToJson(subject.draw(subject.startSeconds)));

const encodeSvg: Encoder = async (subject, options) => {
  const { renderSvg } = await import('@boresight/renderer');
  const lists = subject.draw(subject.startSeconds);
  return renderSvg(lists, subject.assets, renderOptions(lists, options, STILL_SIDE));
};

const encodeStill: Encoder = async (subject, options) => {
  const { encodePng, renderPixels } = await import('@boresight/renderer/node');
  const lists = subject.draw(subject.startSeconds);
  return encodePng(await renderPixels(lists, subject.assets, renderOptions(lists, options, STILL_SIDE)));
};

const animationEncoder =
  (format: 'apng' | 'gif'): Encoder =>
  async (subject, options) => {
    const { encodeAnimation, renderPixels } = await import('@boresight/renderer/node');
    const { startSeconds, endSeconds = startSeconds + ANIMATION_SECONDS } = subject;
    const { fps = FRAMES_PER_SECOND, duration = endSeconds - startSeconds } = options;
    async function* frames(): AsyncGenerator<Awaited<ReturnType<typeof renderPixels>>> {
      for (let frame = 0; frame < Math.max(1, Math.round(duration * fps)); frame++) {
        const lists = subject.draw(startSeconds + frame / fps);
        yield renderPixels(lists, subject.assets, renderOptions(lists, options, ANIMATION_SIDE));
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

export function renderOptions(
  lists: readonly DrawList[],
  { size, background = 'black', brightness }: PictureOptions,
  defaultSide: number,
): RenderOptions {
  const color = parseColor(background);
  if (!color) {
    throw new InputError(`"${background}" is not a colour`, {
      help: 'Write a CSS colour, as #203040 or navy.',
    });
  }
  const request = size === undefined ? defaultSide : parseSize(size);
  return { ...pictureSize(request, lists[0]?.pictureAspect ?? 1), background: color, brightness };
}

export const writeOutput = writeNamedFile;

/** Writes the kind of file that the output's name asks for. */
export async function writePicture(subject: Subject, options: PictureOptions): Promise<void> {
  if (options.output === '-') return printResult(String(await encodeJson(subject, options)));
  const encode = ENCODERS.get(extname(options.output).toLowerCase());
  if (!encode) {
    throw new InputError(`Cannot tell what to write to "${options.output}"`, {
      help: `End its name in one of ${[...ENCODERS.keys()].join(', ')}.`,
    });
  }
  writeOutput(options.output, await encode(subject, options));
}
