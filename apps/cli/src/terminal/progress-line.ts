import { printRemark } from './output.ts';

const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 10_000;
const ERASE_LINE = '\r\x1b[K';

/** One line that is rewritten in a terminal. A log gets a new line now and then. */
export class ProgressLine {
  private readonly isTerminal = process.stderr.isTTY === true;
  private dueMs = this.isTerminal ? 0 : performance.now() + LOG_INTERVAL_MS;

  show(text: string): void {
    if (performance.now() < this.dueMs) return;
    this.dueMs = performance.now() + (this.isTerminal ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
    if (this.isTerminal) process.stderr.write(ERASE_LINE + text);
    else printRemark(text);
  }

  clear(): void {
    if (this.isTerminal) process.stderr.write(ERASE_LINE);
  }
}
