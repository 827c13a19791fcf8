import type { VectorSignal } from './signal.ts';
import type { SourceSignals } from './source-signals.ts';

/** A guess: the size of the glass is in the vehicle's model, not in its config. */
const GLASS_HEIGHT_METRES = 0.2;

/** A collimated picture lies at infinity, so it slides over the glass as far as the head moves. */
export class Parallax {
  private readonly head: VectorSignal;

  constructor(
    signals: SourceSignals,
    private readonly aspect: number,
    isHelmet: boolean,
  ) {
    this.head = signals.watchVector(() => (isHelmet ? undefined : signals.live.headOffset));
  }

  get x(): number {
    return this.head.isPresent() ? this.head.right / (GLASS_HEIGHT_METRES * this.aspect) : 0;
  }

  get y(): number {
    return this.head.isPresent() ? -this.head.up / GLASS_HEIGHT_METRES : 0;
  }
}
