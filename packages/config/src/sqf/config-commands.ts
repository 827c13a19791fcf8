import {
  asArray,
  asBoolean,
  asString,
  type Commands,
  compileText,
  evaluateSqf,
  filterBy,
  type Outcome,
  type SqfValue,
  type Thread,
} from '@boresight/sqf';
import type { ConfigClass } from '../config-class.ts';
import type { Value } from '../syntax.ts';
import { asConfig, ConfigEntry } from './config-entry.ts';

/** The commands that read a config. `onAbsent` hears of each value that is read and is not there. */
export function configCommands(
  root: ConfigClass,
  onAbsent: (entry: ConfigEntry, thread: Thread) => void = () => {},
): Commands {
  function read(operand: SqfValue, thread: Thread): Value | undefined {
    const entry = asConfig(operand);
    if (entry.isNull) onAbsent(entry, thread);
    return entry.value;
  }

  function getNumber(operand: SqfValue, thread: Thread): Outcome {
    const value = read(operand, thread);
    const number = value && root.toNumber(value);
    if (number !== undefined) return Math.fround(number);
    const attempt = value?.kind === 'string' && evaluateSqf(value.value);
    if (!attempt || attempt.ok || !attempt.needsGame) return 0;
    return thread.after(thread.run(compileText(value.value, thread)), (result) =>
      typeof result === 'number' ? result : 0,
    );
  }

  function toSqf(value: Value): SqfValue {
    if (value.kind === 'array') return value.items.map(toSqf);
    return value.kind === 'number' ? Math.fround(value.value) : root.toText(value)!;
  }

  const isOfKind = (kind: Value['kind']) => (entry: SqfValue) => asConfig(entry).value?.kind === kind;
  return {
    nullary: {
      configFile: () => ConfigEntry.of(root),
      configNull: () => ConfigEntry.of(undefined),
    },
    unary: {
      getNumber,
      getText: (entry, thread) => {
        const value = read(entry, thread);
        return (value && root.toText(value)) ?? '';
      },
      getTextRaw: (entry, thread) => {
        const value = read(entry, thread);
        return value?.kind === 'string' ? value.value : '';
      },
      getArray: (entry, thread) => {
        const value = read(entry, thread);
        return value?.kind === 'array' ? thread.budget.made(value.items.map(toSqf)) : [];
      },
      isClass: (entry) => asConfig(entry).configClass !== undefined,
      isNumber: isOfKind('number'),
      isText: isOfKind('string'),
      isArray: isOfKind('array'),
      configName: (operand) => {
        const { isNull, names } = asConfig(operand);
        return isNull ? '' : (names.at(-1) ?? 'bin\\config.bin');
      },
      inheritsFrom: (entry) => ConfigEntry.of(asConfig(entry).configClass?.parent),
      configHierarchy: (entry) => hierarchyOf(asConfig(entry)),
      configProperties,
    },
    binary: {
      '>>': (entry, name) => asConfig(entry).at(asString(name)),
      configClasses: (condition, entry, thread) => {
        const classes = asConfig(entry).members.filter(({ configClass }) => configClass?.isDefined);
        return filterBy(classes, compileText(condition, thread), thread);
      },
    },
  };
}

function hierarchyOf({ isNull, nearestClass }: ConfigEntry): ConfigEntry[] {
  const classes: ConfigClass[] = [];
  for (let outer = isNull ? undefined : nearestClass; outer; outer = outer.outer) classes.unshift(outer);
  return classes.map(ConfigEntry.of);
}

function configProperties(operand: SqfValue, thread: Thread): Outcome {
  const [entry, condition, inherits] = asArray(operand);
  const byName = new Map<string, ConfigEntry>();
  let holder = asConfig(entry).configClass;
  for (; holder; holder = asBoolean(inherits ?? true) ? holder.parent : undefined) {
    for (const member of ConfigEntry.of(holder).members) {
      const name = member.names.at(-1)!.toLowerCase();
      if (!byName.has(name)) byName.set(name, member);
    }
  }
  return filterBy([...byName.values()], compileText(condition ?? 'true', thread), thread);
}
