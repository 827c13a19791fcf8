import type { Group } from '@boresight/parser';
import type { Signal } from '../signal.ts';
import type { SourceSignals } from '../source-signals.ts';

/** Puts a time that is on the edge of a phase but for rounding into the phase that starts there. */
const EDGE_TOLERANCE_SECONDS = 1e-9;

/** Whether a blinking group is on. Its phases alternate from time 0, and repeat. */
export function blinkSignal(
  blinking: NonNullable<Group['blinking']>,
  signals: SourceSignals,
): Signal<boolean> {
  const { phaseSeconds, startsOn } = blinking;
  // After an odd number of phases, the pattern comes round with on and off exchanged.
  const phases = phaseSeconds.length % 2 === 0 ? phaseSeconds : [...phaseSeconds, ...phaseSeconds];
  const period = phases.reduce((sum, seconds) => sum + seconds, 0);
  return signals.watch(() => {
    if (!(period > 0)) return true;
    const time = signals.timeSeconds + EDGE_TOLERANCE_SECONDS;
    let remaining = time - Math.floor(time / period) * period;
    let phase = 0;
    while (phase < phases.length && remaining >= phases[phase]!) remaining -= phases[phase++]!;
    return (phase % 2 === 0) === startsOn;
  });
}
