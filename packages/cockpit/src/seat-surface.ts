import type { Bounds, Quad } from '@boresight/graphics';
import type { Projection } from '@boresight/parser';

/** What is known of where one of a seat's surfaces is. Everything is of its whole picture, with all layers. */
export interface SeatSurface {
  readonly name: string;
  readonly layerCount: number;
  /** Width over height. */
  readonly aspect: number;
  /** Where a helmet's picture lies before the eye, in tangents to the right and down. */
  readonly visor?: Bounds | undefined;
  /** Where a fixed one lies in the aircraft, if its memory points are known. */
  readonly glass?: Quad | undefined;
  /** It is fixed, and the world is seen through it. */
  readonly isHud: boolean;
  /** Where the bones of a HUD say that directions fall. */
  readonly claimedOptics?: Projection | undefined;
}
