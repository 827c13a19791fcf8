import { SqfFault } from '../fault.ts';
import type { Host, UnknownCommand } from '../machine/host.ts';
import { Namespace } from '../values/namespace.ts';
import type { SqfValue } from '../values/value.ts';
import { type Environment, SqfVariables } from './environment.ts';

export class NeedsGame extends SqfFault {
  constructor(command: string) {
    super(`\`${command}\` depends on the player's screen or game, which is not known here`);
  }
}

/** Any fault ends the evaluation, even one that a script would go on from. */
export class EvaluationHost implements Host {
  readonly outerLocals: SqfVariables;
  readonly globals: Namespace;
  private readonly environment: Environment;

  constructor(environment: Environment) {
    this.outerLocals = environment.variables ?? new SqfVariables();
    this.globals = new ConfigGlobals(this.outerLocals);
    this.environment = environment;
  }

  onFault(fault: SqfFault): never {
    throw fault;
  }

  runUnknown({ spelling }: UnknownCommand): never {
    throw new NeedsGame(spelling);
  }

  readUndefined(spelling: string): never {
    throw new SqfFault(`\`${spelling}\` is no known variable or command`);
  }

  createNamespace(name: string): Namespace {
    return new GameNamespace(name, this.environment);
  }
}

/** Where the global variables of a config's code lie. */
class ConfigGlobals extends Namespace {
  constructor(private readonly shared: SqfVariables) {
    super('parsingnamespace');
  }

  override getVariable(name: string): SqfValue | undefined {
    return this.shared.get(name) ?? undefined;
  }

  override overwrite(name: string, value: SqfValue): void {
    this.shared.set(name, value);
  }
}

class GameNamespace extends Namespace {
  private readonly environment: Environment;

  constructor(name: string, environment: Environment) {
    super(name);
    this.environment = environment;
  }

  override getVariable(name: string): SqfValue | undefined {
    const environment = this.environment;
    if (!environment.getVariable) throw new NeedsGame('getVariable');
    const value = super.getVariable(name) ?? environment.getVariable(this.name, name);
    return typeof value === 'number' ? Math.fround(value) : value;
  }
}
