import type { Aspect } from '@boresight/display';
import type { VectorSignal } from './signal.ts';
import type { SourceSignals } from './source-signals.ts';

/** A guess, for a glass whose memory points are not known. */
const GLASS_HEIGHT_METRES = 0.2;

/** A collimated picture lies at infinity, so it slides over the glass as far as the head moves. */
export class Parallax {
  private readonly head: VectorSignal;
  private readonly metres: readonly [width: number, height: number];

  constructor(signals: SourceSignals, { ratio, metres }: Aspect, isHelmet: boolean) {
    this.metres = metres ?? [GLASS_HEIGHT_METRES * ratio, GLASS_HEIGHT_METRES];
    this.head = signals.watchVector(() => (isHelmet ? undefined : signals.live.headOffset));
  }

  get x(): number {
    return this.head.isPresent() ? this.head.right / this.metres[0] : 0;
  }

  get y(): number {
    return this.head.isPresent() ? -this.head.up / this.metres[1] : 0;
  }
}
