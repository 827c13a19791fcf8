import type { SqfValue } from './value.ts';

/** What only a running game knows. Code that asks for something absent here fails with `needsHost`. */
export interface SqfHost {
  /** Commands without operands, by lower-case name: `safezonex`, `pixelw`, `getresolution`. */
  readonly values?: ReadonlyMap<string, SqfValue>;
  /** Both names are in lower case, as in `profilenamespace`. Without a result, the code's fallback counts. */
  getVariable?(namespace: string, name: string): SqfValue | undefined;
  /** The key has no `$`. */
  localize?(key: string): string | undefined;
  /** The entry at `configFile >> "a" >> "b"`. */
  readConfig?(path: readonly string[]): SqfValue | undefined;
}

interface SqfScopeOptions {
  /** Enum constants by lower-case name. The map is not copied, so later additions are seen. */
  readonly constants?: ReadonlyMap<string, number> | undefined;
  readonly host?: SqfHost | undefined;
}

/** The variables that last from one evaluation to the next. Names are in lower case. */
export class SqfScope {
  /**
   * How often a variable or constant was looked for, found or not. If an evaluation changes neither this
   * nor `writes`, its result depends only on its text and the host.
   */
  reads = 0;
  writes = 0;
  /** The work of all evaluations so far. */
  steps = 0;
  readonly host: SqfHost;
  private readonly constants: ReadonlyMap<string, number> | undefined;
  private variables: Map<string, SqfValue> | undefined;

  constructor({ constants, host = {} }: SqfScopeOptions = {}) {
    this.constants = constants;
    this.host = host;
  }

  get(name: string): SqfValue | undefined {
    this.reads++;
    const value = this.variables?.get(name);
    return value === undefined ? this.constants?.get(name) : value;
  }

  set(name: string, value: SqfValue): void {
    this.writes++;
    this.variables ??= new Map();
    this.variables.set(name, value);
  }
}
