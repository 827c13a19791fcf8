import { once } from '@boresight/base';
import type { Input, Situation, State } from '@boresight/display';
import type { ParsedDisplay } from '@boresight/parser';
import { Probe } from '../pages/probe.ts';
import type { Instruments } from '../sources/instruments.ts';
import { findInputs } from './find-inputs.ts';
import { MacroNames } from './macro-names.ts';
import { type Reader, readersIn, type Use, usesBy } from './uses.ts';

const isSlot = ({ source }: Use): boolean => source.name.startsWith('user');

/** Tells which state keys a display reads, and what they read now. */
export class InputFinder {
  readonly all = once(() => findInputs(this.parsed.scene, this.readers, this.names));
  private readonly readers: readonly Reader[];
  private readonly names: MacroNames;
  private readonly probe: Probe;

  constructor(
    private readonly parsed: ParsedDisplay,
    private readonly instruments: Instruments,
  ) {
    this.readers = readersIn(parsed.scene);
    this.probe = new Probe(instruments);
    this.names = new MacroNames([...usesBy(this.readers).values()].filter(isSlot), parsed.classAt);
  }

  shownIn(situation: Situation): Input[] {
    const { scene } = this.parsed;
    this.instruments.update(situation);
    return findInputs(scene, readersIn(scene, this.probe), this.names);
  }

  read(situation: Situation): State {
    this.instruments.update(situation);
    return Object.fromEntries(
      this.all().flatMap(({ key, type }) => {
        const value = this.instruments.read(key, type === 'text' ? 'string' : undefined);
        return value === undefined ? [] : [[key, value]];
      }),
    );
  }
}
