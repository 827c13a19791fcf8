import { type Diagnostic, locate, type Span, uniqueDiagnostics } from '@boresight/base';

/** A diagnostic whose place has not been worked out yet, which is slow. */
export interface Fault extends Omit<Diagnostic, 'location'> {
  readonly span: Span;
}

export type ReportFault = (fault: Fault) => void;

/** Counting each time that a fault in a macro is met. */
const MOST_FAULTS = 2000;

export class FaultList {
  private readonly faults: Fault[] = [];
  private located: Diagnostic[] | undefined;

  get count(): number {
    return this.faults.length;
  }

  get isFull(): boolean {
    return this.count > MOST_FAULTS;
  }

  readonly report: ReportFault = (fault) => {
    if (this.isFull) return;
    this.faults.push(this.count < MOST_FAULTS ? fault : tooManyFaults(fault.span));
  };

  /** Those reported since there were `count`. */
  since(count: number): Fault[] {
    return this.faults.slice(count);
  }

  get diagnostics(): Diagnostic[] {
    this.located ??= uniqueDiagnostics(
      this.faults.map(({ span, ...said }) => ({ ...said, location: locate(span) })),
    );
    return this.located;
  }
}

const tooManyFaults = (span: Span): Fault => ({
  code: 'limit-exceeded',
  severity: 'note',
  message: `This display is past the limit of ${MOST_FAULTS} faults, so the rest are not listed.`,
  help: 'Mend these and look again.',
  span,
});
