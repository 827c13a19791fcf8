import { Local } from './scope.ts';

/** Past this many, the table of spellings starts again. */
const MOST_SPELLINGS = 50_000;

/** The names of one machine's variables. */
export class Names {
  private readonly locals = new Map<string, Local>();
  private readonly bySpelling = new Map<string, string>();

  readonly this = this.local('_this');
  readonly x = this.local('_x');
  readonly forEachIndex = this.local('_foreachindex');

  local(spelling: string): Local {
    let local = this.locals.get(spelling);
    if (!local) {
      const name = spelling.toLowerCase();
      local = this.locals.get(name) ?? new Local(name);
      this.locals.set(name, local).set(spelling, local);
    }
    return local;
  }

  /** In lower case. Looking a spelling up is several times faster than folding it and hashing the result. */
  folded(spelling: string): string {
    let name = this.bySpelling.get(spelling);
    if (name === undefined) {
      if (this.bySpelling.size > MOST_SPELLINGS) this.bySpelling.clear();
      name = spelling.toLowerCase();
      this.bySpelling.set(spelling, name);
    }
    return name;
  }

  retained(): string[] {
    return [...this.locals.keys()];
  }
}
