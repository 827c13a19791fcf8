import { regex } from '../src/commands/regex.ts';
import { LANGUAGE, Machine, quoteSqf } from '../src/index.ts';

export const LIMITS = {
  steps: 2_000_000,
  scopeDepth: 200,
  valueLength: 1_000_000,
  memoryBytes: 16 * 2 ** 20,
};

/** A machine that keeps its faults, each with the text from where it lies. */
export function machineOf({ host = {}, limits = {}, commands = {} } = {}) {
  const faults: string[] = [];
  const places: string[] = [];
  const machine = new Machine({
    commands: LANGUAGE.with(regex, commands),
    limits: { ...LIMITS, ...limits },
    host: {
      onFault(fault, site) {
        faults.push(fault.message);
        places.push(site?.source.locate(site.start, site.end).file);
      },
      runUnknown: ({ spelling, returns }) => `${spelling} gives ${returns}`,
      ...host,
    },
  });
  const compile = (text: string) =>
    machine.compile(() => ({
      text,
      source: { locate: (start) => ({ file: text.slice(start) }), constantsIn: () => [] },
    }));
  const run = (text: string) => quoteSqf(machine.call(compile(text)));
  const tick = (count = 1) => {
    for (let at = 0; at < count; at++) {
      machine.timeSeconds += 0.1;
      machine.budget.renew();
      machine.scheduler.runDue();
    }
  };
  return { machine, faults, places, compile, run, tick };
}

/** Reads a table with a case to a line: the code, ` => `, and what is expected of it. */
export const casesOf = (table: TemplateStringsArray): string[][] =>
  table.raw[0]
    .trim()
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => line.trim().split(' => '));
