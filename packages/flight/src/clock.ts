import type { Given, Settings } from '@boresight/display';
import { parseClock, parseDate } from '@boresight/display';

const KEYS = ['clock', 'date', 'time'] as const;

/** The mission's date and time. It knows no zone, and never reads the computer's clock. */
export class Clock {
  elapsedSeconds = 0;
  private readonly given: Given<typeof KEYS>;
  private readonly start = new Parsed(parseClock);
  private readonly day = new Parsed(parseDate);
  private readonly pinned = new Parsed(parseClock);

  constructor(settings: Settings) {
    this.given = settings.pick(KEYS);
  }

  /** Pinning `time` to a time of day stops the clock there. */
  get isStopped(): boolean {
    return !Number.isNaN(this.pinned.of(this.given.time.word));
  }

  /** Since 1970. */
  get seconds(): number {
    const { clock, date, time } = this.given;
    const day = this.day.of(date.choice) || 0;
    if (this.isStopped) return day + this.pinned.of(time.word);
    return day + (this.start.of(clock.choice) || 0) + this.elapsedSeconds;
  }
}

/** Remembers its last answer, since a frame must not run a regular expression. */
class Parsed {
  private word = '';
  private number = Number.NaN;

  constructor(private readonly parse: (word: string) => number) {}

  of(word: string): number {
    if (word !== this.word) this.number = this.parse(word);
    this.word = word;
    return this.number;
  }
}
