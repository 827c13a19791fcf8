import { LimitReached } from '../fault.ts';
import { GameValue, type SqfValue } from '../values/value.ts';

/** What scripts may ask for. All are counted and none is timed, so that a run ends alike on every machine. */
export interface Limits {
  /** From one `renew` to the next. A step is one evaluated node. */
  readonly steps: number;
  /** Scopes within each other, which bounds recursion. */
  readonly scopeDepth: number;
  /** The characters of one string, or the elements of one array. */
  readonly valueLength: number;
  /** All that variables hold, by a rough count. */
  readonly memoryBytes: number;
}

const BYTES_PER_ELEMENT = 8;
const BYTES_PER_VALUE = 32;
/** Copying or searching costs far less for each byte than running a command. */
const BYTES_PER_STEP = 32;
/** Memory is counted afresh whenever this share of the limit has been allocated. */
const AUDIT_SHARE = 1 / 4;

/** Counts what scripts use, and stops them at the limits. */
export class Budget {
  /** Since the machine was made. */
  steps = 0;
  private lastStep: number;
  private bytesSinceAudit = 0;

  constructor(
    readonly limits: Limits,
    private readonly roots: () => Iterable<SqfValue>,
  ) {
    this.lastStep = limits.steps;
  }

  renew(): void {
    this.lastStep = this.steps + this.limits.steps;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.lastStep)
      throw new LimitReached(`The code runs past the limit of ${this.limits.steps} steps`);
  }

  /** For going through so many elements or characters. */
  scan(length: number): void {
    this.spend(length >>> 3);
  }

  /** For a new string or array. */
  made<Made extends string | readonly unknown[]>(value: Made): Made {
    this.checkLength(value.length);
    this.allocate(BYTES_PER_VALUE + value.length * (typeof value === 'string' ? 1 : BYTES_PER_ELEMENT));
    return value;
  }

  /** Before an array or a hash map of this length gains so many elements. */
  grow(length: number, added: number): void {
    this.checkLength(length + added);
    this.allocate(Math.max(0, added) * BYTES_PER_VALUE);
  }

  checkLength(length: number): void {
    const { valueLength } = this.limits;
    if (length > valueLength)
      throw new LimitReached(`A value grows past the limit of ${valueLength} characters or elements`);
  }

  private allocate(bytes: number): void {
    this.spend(Math.floor(bytes / BYTES_PER_STEP));
    this.bytesSinceAudit += bytes;
    const { memoryBytes } = this.limits;
    if (this.bytesSinceAudit < memoryBytes * AUDIT_SHARE) return;
    this.bytesSinceAudit = 0;
    if (bytesHeldBy(this.roots()) > memoryBytes) {
      throw new LimitReached(`The variables hold more than the limit of ${memoryBytes / 2 ** 20} MB`);
    }
  }
}

function bytesHeldBy(roots: Iterable<SqfValue>): number {
  const seen = new Set<SqfValue>();
  const holders: Iterable<SqfValue>[] = [roots];
  let bytes = 0;
  for (let holder = holders.pop(); holder; holder = holders.pop()) {
    for (const value of holder) {
      bytes += BYTES_PER_ELEMENT + (typeof value === 'string' ? value.length : 0);
      if (typeof value !== 'object' || value === null || seen.has(value)) continue;
      seen.add(value);
      bytes += BYTES_PER_VALUE;
      holders.push(value instanceof GameValue ? value.retained() : value);
    }
  }
  return bytes;
}
