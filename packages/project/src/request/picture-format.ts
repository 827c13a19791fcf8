import { InputError } from '@boresight/base';
import { type CockpitScene, type Color, type DrawList, type Frame, parseColor } from '@boresight/graphics';
import { type PictureSize, parseSize, pictureSize, type SizeRequest } from '../picture-size.ts';
import type { ShotRequest } from './shot-request.ts';

/** All that a renderer is given. The lists are the displays' own, and their next frame refills them. */
export interface RenderInput extends Frame {
  readonly options: PictureSize & { readonly background: Color };
  /** For the view from a seat. The lists are then on its screens. */
  readonly scene?: CockpitScene | undefined;
}

/** The size and background of a picture. */
export class PictureFormat {
  readonly size: SizeRequest;
  readonly background: Color;
  private readonly aspect: number | undefined;

  /** Throws an `InputError` for a size or a colour that cannot be read. */
  constructor(
    request: Pick<ShotRequest, 'size' | 'background'>,
    defaults: {
      readonly size: SizeRequest;
      readonly background: string;
      readonly aspect?: number | undefined;
    },
  ) {
    const { size, background = defaults.background } = request;
    const color = parseColor(background);
    if (!color) {
      throw new InputError(`"${background}" is not a colour`, {
        help: 'Write a CSS colour, as #203040 or navy.',
      });
    }
    this.background = color;
    this.aspect = defaults.aspect;
    this.size = size === undefined ? defaults.size : parseSize(size);
  }

  /** The shorter side is known only once the displays have drawn. */
  optionsFor(lists: readonly DrawList[]): RenderInput['options'] {
    return {
      ...pictureSize(this.size, this.aspect ?? lists[0]?.pictureAspect ?? 1),
      background: this.background,
    };
  }
}
