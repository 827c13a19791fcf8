import type { Gauges } from './gauges.ts';
import type { VectorSignal } from './signal.ts';

/** A guess: the size of the glass is in the vehicle's model, not in its config. */
const GLASS_HEIGHT_METRES = 0.2;

/** A collimated picture lies at infinity, so it slides over the glass as far as the head moves. */
export class Parallax {
  readonly #head: VectorSignal;

  constructor(
    gauges: Gauges,
    private readonly aspect: number,
    isHelmet: boolean,
  ) {
    this.#head = gauges.watchVector(() => (isHelmet ? undefined : gauges.live.headOffset));
  }

  get x(): number {
    return this.#head.isPresent() ? this.#head.right / (GLASS_HEIGHT_METRES * this.aspect) : 0;
  }

  get y(): number {
    return this.#head.isPresent() ? -this.#head.up / GLASS_HEIGHT_METRES : 0;
  }
}
