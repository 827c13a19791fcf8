import { InputError } from '@boresight/base';
import type { ScriptChoice } from '@boresight/workspace';
import type { Command } from 'commander';
import { repeated } from './parsers.ts';

export interface ScriptOptions {
  readonly scripts?: boolean;
  readonly setup?: readonly string[];
  readonly hold?: readonly string[];
}

export const withScriptOptions = (command: Command): Command =>
  command
    .optionsGroup("The mod's scripts:")
    .option('--scripts', 'boot the mod, and let its scripts drive the displays')
    .option('--no-scripts', 'run none, whatever the project file says')
    .option('--setup <file>', 'SQF that runs after the boot, and implies --scripts; repeatable', repeated)
    .option(
      '--hold <name=value>',
      "keep the vehicle's variable, or missionNamespace.NAME, at an SQF value; repeatable",
      repeated,
    );

export const scriptChoice = ({ scripts, setup, hold = [] }: ScriptOptions): ScriptChoice => ({
  scripts,
  setups: setup,
  holds: Object.fromEntries(hold.map(parseHold)),
});

function parseHold(entry: string): [name: string, value: string] {
  const [, name, value] = /^\s*([^=\s]+)\s*=(.+)$/s.exec(entry) ?? [];
  if (name !== undefined && value !== undefined) return [name, value];
  throw new InputError(`--hold: "${entry}" is not a name and a value`, {
    help: 'Write it as my_powerOn=true.',
  });
}
