import type { Diagnostic } from '../diagnostic.ts';
import { MOST_FAULTS } from '../limits.ts';

const TOO_MANY: Diagnostic = {
  code: 'too-many-faults',
  severity: 'note',
  message: `Faults past the limit of ${MOST_FAULTS} in one config are not listed.`,
  help: 'Mend the first ones: the rest often follow from them.',
};

/** Lists a fault once, however often its file is included or its macro expanded. */
export class DiagnosticList {
  readonly all: Diagnostic[] = [];
  private readonly keys = new Set<string>();

  /** Takes a function because locating is slow, and a full list has no need to. */
  add(describe: () => Diagnostic): void {
    if (this.all.length > MOST_FAULTS) return;
    const diagnostic = describe();
    const place = diagnostic.location?.macros.at(-1) ?? diagnostic.location;
    const key = `${place?.file}:${place?.offset}:${diagnostic.message}`;
    if (this.keys.has(key)) return;
    this.keys.add(key);
    this.all.push(
      this.all.length < MOST_FAULTS ? diagnostic : { ...TOO_MANY, location: diagnostic.location },
    );
  }
}
