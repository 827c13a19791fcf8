import type { Diagnostic } from '@boresight/base';
import { MOST_FAULT_OCCURRENCES, MOST_FAULTS } from '../limits.ts';

const TOO_MANY: Diagnostic = {
  code: 'too-many-faults',
  severity: 'note',
  message: `There are more faults than are listed. The limit is ${MOST_FAULTS}, or ${MOST_FAULT_OCCURRENCES} with repeats.`,
  help: 'Mend the first ones: the rest often follow from them.',
};

/** Lists a fault once, however often its file is included or its macro expanded. */
export class DiagnosticList {
  readonly all: Diagnostic[] = [];
  private readonly keys = new Set<string>();
  private occurrences = 0;
  private isFull = false;

  /** Takes a function because locating is slow, and a full list has no need to. */
  add(describe: () => Diagnostic): void {
    if (this.isFull) return;
    const diagnostic = describe();
    const { location } = diagnostic;
    const place = location?.macros.at(-1) ?? location;
    const key = `${place?.file}:${place?.offset}:${diagnostic.message}`;
    const isNew = !this.keys.has(key);
    this.keys.add(key);
    this.isFull = this.keys.size > MOST_FAULTS || ++this.occurrences > MOST_FAULT_OCCURRENCES;
    if (this.isFull) this.all.push({ ...TOO_MANY, location });
    else if (isNew) this.all.push(diagnostic);
  }
}
