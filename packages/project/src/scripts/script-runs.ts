import { type Diagnostic, uniqueDiagnostics } from '@boresight/base';
import { type RunOptions, ScriptRun } from '@boresight/scripts';

/** A run holds all of a mod's variables, so only a few are kept. */
const MOST_KEPT = 4;

/** The runs of one project's scripts. Shots that differ only in their display or time share one. */
export class ScriptRuns {
  private kept: { readonly key: string; readonly options: RunOptions; readonly run: ScriptRun }[] = [];
  private droppedFindings: Diagnostic[] = [];

  /** The faults and guesses of every run so far. */
  get findings(): Diagnostic[] {
    return uniqueDiagnostics([...this.droppedFindings, ...this.kept.flatMap(({ run }) => findingsOf(run))]);
  }

  /** Whoever gets it may ask for any time, but must not act on it: others have it too. */
  shared(options: RunOptions): ScriptRun {
    const key = keyOf(options);
    const { scenario, terrain } = options.situation ?? {};
    const found = this.kept.find(
      (one) =>
        one.key === key &&
        one.options.situation?.scenario === scenario &&
        one.options.situation?.terrain === terrain,
    );
    if (found) return found.run;
    const run = new ScriptRun(options);
    this.kept.push({ key, options, run });
    if (this.kept.length > MOST_KEPT)
      this.droppedFindings = uniqueDiagnostics([
        ...this.droppedFindings,
        ...findingsOf(this.kept.shift()!.run),
      ]);
    return run;
  }
}

const findingsOf = (run: ScriptRun): Diagnostic[] => [...run.faults, ...run.guesses];

const keyOf = ({ vehicle, turretPath, situation, setups, holds, wanted = [] }: RunOptions): string =>
  JSON.stringify([vehicle?.path, turretPath, situation?.set, setups, holds, wanted.map(({ path }) => path)]);
