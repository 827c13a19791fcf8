import { Binding, type Commands, infix, type Machine, word } from '../command.ts';
import { SqfFault } from '../fault.ts';
import { asObject, asString, isArray, mapNumbers, printSqf, type SqfValue } from '../value.ts';

const NAMESPACES = ['profilenamespace', 'uinamespace', 'missionnamespace', 'parsingnamespace'];

/** Commands without operands that mean the same everywhere. */
export const FIXED_VALUES: ReadonlyMap<string, SqfValue> = new Map<string, SqfValue>([
  ['pi', Math.fround(Math.PI)],
  ['true', true],
  ['false', false],
  ['nil', null],
  ['endl', '\r\n'],
  ['configfile', { kind: 'config', path: [] }],
  ...NAMESPACES.map((name): [string, SqfValue] => [name, { kind: 'namespace', name }]),
]);

/** Commands without operands that depend on the screen. */
export const SCREEN_VALUE =
  /^(?:safezone(?:[xywh]|[xw]abs)|pixel(?:[wh]|grid(?:base|nouiscale)?)|getresolution)$/;

export const lacksHost = (command: string): SqfFault =>
  new SqfFault(`\`${command}\` depends on the player's screen or game, which is not known here`, true);

function getVariable(namespace: SqfValue, query: SqfValue, { scope: { host } }: Machine): SqfValue {
  const [name = null, fallback = null] = isArray(query) ? query : [query];
  if (!host.getVariable) throw lacksHost('getVariable');
  const value = host.getVariable(asObject('namespace', namespace).name, asString(name).toLowerCase());
  return mapNumbers(value ?? fallback, Math.fround);
}

function localize(operand: SqfValue, { scope: { host } }: Machine): string {
  const key = asString(operand).replace(/^\$/, '');
  if (!host.localize) throw lacksHost('localize');
  return host.localize(key) ?? key;
}

function readConfig(entry: SqfValue, { scope: { host } }: Machine): SqfValue {
  if (!host.readConfig) throw lacksHost('configFile');
  return mapNumbers(host.readConfig(asObject('config', entry).path) ?? null, Math.fround);
}

export const game: Commands = {
  prefix: {
    localize,
    getnumber: (entry, machine) => {
      const value = readConfig(entry, machine);
      if (typeof value === 'string' && value !== '') return machine.run(value);
      return typeof value === 'number' ? value : 0;
    },
    gettext: (entry, machine) => printSqf(readConfig(entry, machine) ?? ''),
    getarray: (entry, machine) => {
      const value = readConfig(entry, machine);
      return isArray(value) ? value : [];
    },
  },
  infix: {
    getvariable: word(getVariable),
    '>>': infix(Binding.comparison, (entry, name, machine) =>
      machine.charge({ kind: 'config', path: [...asObject('config', entry).path, asString(name)] }),
    ),
  },
};
