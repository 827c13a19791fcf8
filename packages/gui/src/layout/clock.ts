import { clamp } from '@boresight/base';
import type { Properties } from '../config/properties.ts';

const DEFAULT_FADE_SECONDS = 1;

/** The time of a frame. Time 0 is the still picture: whatever fades or pulses is then at its fullest. */
export class Clock {
  /** Whether the frame depends on the time. */
  wasRead = false;

  constructor(private readonly timeSeconds: number) {}

  /** From 0 at the start of each period to 1 in its middle. */
  pulse(periodSeconds: number): number {
    if (periodSeconds <= 0) return 0;
    return (1 - Math.cos((2 * Math.PI * this.read()) / periodSeconds)) / 2;
  }

  /** An overlay fades in, stays for its duration, and fades out. */
  opacityOfTitle(title: Properties): number {
    const seconds = this.read();
    if (seconds === 0 && title.override('shownAt') === undefined) return 1;
    const age = seconds - title.number('shownAt');
    const fadeIn = title.number('fadeIn', DEFAULT_FADE_SECONDS);
    if (age < Math.max(fadeIn, 0)) return age <= 0 ? 0 : age / fadeIn;
    const overdue = age - fadeIn - title.number('duration', Number.POSITIVE_INFINITY);
    if (overdue <= 0) return 1;
    return clamp(1 - overdue / Math.max(title.number('fadeOut', DEFAULT_FADE_SECONDS), 0), 0, 1);
  }

  private read(): number {
    this.wasRead = true;
    return this.timeSeconds;
  }
}
