import { type Diagnostic, type Location, locate, type Span } from '@boresight/base';
import { LONGEST_TEXT, MOST_LOG_LINES, MOST_REPORTS } from '../limits.ts';

export interface LogLine {
  /** Since the game started, which is before time 0. */
  readonly gameSeconds: number;
  readonly text: string;
}

/** Where the running script is, and when. */
interface Cursor {
  readonly site: Span | undefined;
  readonly gameSeconds: number;
}

/** What a run has to tell: faults, what it had to guess, and what the scripts logged. */
export class Journal {
  readonly log: LogLine[] = [];
  private readonly guessesBySubject = new Map<string, Diagnostic>();
  private readonly faultsByPlace = new Map<string, Diagnostic>();
  private readonly faultedSites = new WeakSet<Span>();
  /** Present during `aside`. */
  private faultsAside: string[] | undefined;

  constructor(private readonly cursor: Cursor) {}

  get guesses(): Diagnostic[] {
    return [...this.guessesBySubject.values()];
  }

  get faults(): Diagnostic[] {
    return [...this.faultsByPlace.values()];
  }

  /** A subject is listed once, at the first place that met it. Scripts ask in every frame, so the words are made late. */
  guess(subject: string, describe: () => Pick<Diagnostic, 'message'> & Partial<Diagnostic>): void {
    if (this.faultsAside || this.guessesBySubject.has(subject) || this.guessesBySubject.size >= MOST_REPORTS)
      return;
    const location = locationOf(this.cursor.site);
    this.guessesBySubject.set(subject, { code: 'script-guess', severity: 'note', location, ...describe() });
  }

  /** For when what a set-up supplied has been read in place of the guess. */
  withdraw(subject: string): void {
    this.guessesBySubject.delete(subject);
  }

  /** A place is reported once, however often it runs. */
  fault(message: string, site: Span | undefined, code = 'script-fault'): void {
    if (site && this.faultedSites.has(site)) return;
    if (site && !this.faultsAside) this.faultedSites.add(site);
    const sentence = /[.?]$/.test(message) ? message : `${message}.`;
    this.report({ code, severity: 'error', message: sentence, location: locationOf(site) });
  }

  report(fault: Diagnostic): void {
    const { location, message } = fault;
    if (this.faultsAside) return void this.faultsAside.push(message);
    const key = location ? `${location.file}:${location.offset}` : message;
    if (!this.faultsByPlace.has(key) && this.faultsByPlace.size < MOST_REPORTS)
      this.faultsByPlace.set(key, fault);
  }

  /** Does work that only looks at the game. Its first fault is given back, and no fault or guess is kept. */
  aside<Result>(work: () => Result): [result: Result, fault: string | undefined] {
    this.faultsAside = [];
    try {
      return [work(), this.faultsAside[0]];
    } finally {
      this.faultsAside = undefined;
    }
  }

  write(text: string): void {
    if (this.log.length >= MOST_LOG_LINES) this.log.splice(0, MOST_LOG_LINES / 10);
    this.log.push({ gameSeconds: this.cursor.gameSeconds, text: text.slice(0, LONGEST_TEXT) });
  }
}

const locationOf = (site: Span | undefined): Location | undefined => site && locate(site);
