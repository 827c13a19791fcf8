import { asBearing, asTurn } from '@boresight/base';
import { type KeyInfo, keyInfo } from '../state/key-info.ts';
import { copyValue, isDirection, isNumber, NO_VALUE, type Value } from '../state/value.ts';

/** How a key gets from one keyframe's value to the next. */
type Blend = 'step' | 'line' | 'count' | 'bearing';

const STEPPED_SOURCES = ['wpindex', 'pilotcameralock'];
const COUNTED_SOURCES = ['ammo', 'cmammo', 'pylonammo'];
const BEARING_SOURCES = ['cameradir', 'weaponheading'];

/** The values of one key over time. */
export class Track {
  readonly info: KeyInfo;
  readonly times: number[] = [];
  readonly values: Value[] = [];
  private readonly blend: Blend;

  constructor(readonly key: string) {
    this.info = keyInfo(key);
    this.blend = blendOf(this.info);
  }

  /** Times must not fall. Two values at one time make a jump. */
  add(time: number, value: Value): void {
    this.times.push(time);
    this.values.push(value);
  }

  /** The last value at or before a time, or -1. */
  indexAt(time: number): number {
    let low = 0;
    let high = this.times.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.times[middle]! <= time) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** Between two numbers or directions, `out.text` stays that of the first. Returns `indexAt(time)`. */
  sample(out: Value, time: number): number {
    const index = this.indexAt(time);
    copyValue(out, index < 0 ? NO_VALUE : this.values[index]!);
    if (index < 0 || index + 1 === this.times.length || this.blend === 'step') return index;

    const next = this.values[index + 1]!;
    const share = (time - this.times[index]!) / (this.times[index + 1]! - this.times[index]!);
    if (isDirection(out) && isDirection(next)) {
      out.azimuth = asTurn(out.azimuth + share * asTurn(next.azimuth - out.azimuth));
      out.elevation += share * (next.elevation - out.elevation);
    } else if (isNumber(out) && isNumber(next) && this.info.form !== 'weapon') {
      out.number = this.mix(out.number, next.number, share);
    }
    return index;
  }

  private mix(from: number, to: number, share: number): number {
    if (this.blend === 'bearing') return asBearing(from + share * asTurn(to - from));
    const mixed = from + share * (to - from);
    return this.blend === 'count' ? Math.round(mixed) : mixed;
  }
}

function blendOf({ form, steering, source }: KeyInfo): Blend {
  const name = source?.name ?? '';
  if (form === 'switch' || form === 'text' || STEPPED_SOURCES.includes(name)) return 'step';
  if (COUNTED_SOURCES.includes(name)) return 'count';
  const isBearing = steering?.unit === '°' && steering.range?.[1] === 360;
  return isBearing || BEARING_SOURCES.includes(name) ? 'bearing' : 'line';
}
