import type { Display } from '@boresight/display';
import { MfdDisplay, namesWarning } from '@boresight/engine';
import { dequal } from 'dequal';

/**
 * Finds displays that give the same frame in every state, as one file does that is included for two seats.
 * Look-alikes need only open alike; twins also read the same vehicle and turret.
 */
export class Twins {
  private readonly firsts = new Map<Display, Display>();

  /** The first of its twins that was asked about, which may be itself. */
  firstOf(display: Display): Display {
    let first = this.firsts.get(display);
    if (!first) {
      first = [...new Set(this.firsts.values())].find((other) => areTwins(other, display)) ?? display;
      this.firsts.set(display, first);
    }
    return first;
  }
}

const areTwins = (one: Display, other: Display): boolean =>
  one instanceof MfdDisplay &&
  other instanceof MfdDisplay &&
  one.vehicle === other.vehicle &&
  dequal(whatDecidesFrames(one), whatDecidesFrames(other));

/** Among layers, one that is named as a warning opens differently. */
function whatDecidesFrames(display: MfdDisplay): unknown[] {
  const { glass: _, ...drawing } = display.scene;
  const { ratio, metres } = display.aspect();
  return [display.kind, namesWarning(display.configClass.name), ratio, metres, display.area(), drawing];
}
