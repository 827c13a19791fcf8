import { asArray, asString, Code, type Commands, type SqfValue, type Thread } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { noteUnsetVariable } from '../report/missing-names.ts';

/** In single player, the one machine is the server and every client. */
export function network(game: Game): Commands {
  function codeFor(name: string, parameters: SqfValue): Code | undefined {
    const signature = game.machine.commands.signatureOf(name.toLowerCase());
    if (signature) {
      const count = Array.isArray(parameters) ? parameters.length : 1;
      const first = Array.isArray(parameters) ? '(_this select 0)' : '_this';
      if (signature[2] && count > 1) return game.compile(`${first} ${name} (_this select 1)`);
      return game.compile(signature[1] && count > 0 ? `${name} ${first}` : name);
    }
    const found = game.mission.getVariable(name.toLowerCase());
    if (found instanceof Code) return found;
    noteUnsetVariable(game, name);
    return undefined;
  }

  const remote = (canSuspend: boolean) => (parameters: SqfValue, operand: SqfValue, thread: Thread) => {
    const [name, target] = asArray(operand);
    // A negative number means every machine but that one.
    const code = typeof target === 'number' && target < 0 ? undefined : codeFor(asString(name), parameters);
    if (code && canSuspend) thread.machine.scheduler.spawn(code, parameters);
    else if (code) game.call(code, { _this: parameters });
    return '';
  };
  const [remoteExec, remoteExecCall] = [remote(true), remote(false)];

  return {
    nullary: {
      isRemoteExecuted: () => false,
      isRemoteExecutedJIP: () => false,
      remoteExecutedOwner: () => 0,
    },
    unary: {
      remoteExec: (operand, thread) => remoteExec([], operand, thread),
      remoteExecCall: (operand, thread) => remoteExecCall([], operand, thread),
      publicVariable: () => null,
      publicVariableServer: () => null,
    },
    binary: { remoteExec, remoteExecCall },
  };
}
