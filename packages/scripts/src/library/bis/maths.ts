import { clamp } from '@boresight/base';
import { asArray, asCode, asNumber, asString, Code, printSqf, type SqfValue } from '@boresight/sqf';
import { directionOf, floats } from '../../world/space.ts';
import type { StandIns } from '../stand-in.ts';

const numbersOf = (value: SqfValue | undefined): number[] => asArray(value).map(asNumber);

/** Anticlockwise, in the plane of two of its parts. */
function rotated(vector: number[], degrees: number, [first, second]: readonly [number, number]): number[] {
  const [sine, cosine] = directionOf(degrees, 0);
  const [x = 0, y = 0] = [vector[first], vector[second]];
  return floats(
    Object.assign([...vector], { [first]: x * cosine - y * sine, [second]: x * sine + y * cosine }),
  );
}

/** By the axis that is turned about. */
const PLANES = [
  [1, 2],
  [2, 0],
  [0, 1],
] as const;

const between = (from: number, to: number, share: number): number => from + (to - from) * clamp(share, 0, 1);

/** The game's functions for numbers, vectors and arrays. */
export const BIS_MATHS: StandIns = {
  BIS_fnc_clamp: ([value = 0, least = 0, most = 1]) =>
    Math.min(Math.max(asNumber(value), asNumber(least)), asNumber(most)),
  BIS_fnc_lerp: ([from = 0, to = 0, share = 0]) => between(asNumber(from), asNumber(to), asNumber(share)),
  BIS_fnc_lerpVector: ([from, to, share]) =>
    floats(numbersOf(from).map((part, at) => between(part, numbersOf(to)[at] ?? 0, asNumber(share)))),
  BIS_fnc_cutDecimals: ([value, places]) =>
    Math.round(asNumber(value) * 10 ** asNumber(places)) / 10 ** asNumber(places),
  BIS_fnc_bitwiseAND: ([one, other]) => asNumber(one) & asNumber(other),
  BIS_fnc_bitwiseOR: ([one, other]) => asNumber(one) | asNumber(other),
  BIS_fnc_bitwiseXOR: ([one, other]) => asNumber(one) ^ asNumber(other),
  BIS_fnc_randomInt: ([least, most], { machine }) =>
    Math.floor(asNumber(least) + machine.random.next() * (asNumber(most) - asNumber(least) + 1)),
  BIS_fnc_randomNum: ([least, most], { machine }) =>
    between(asNumber(least), asNumber(most), machine.random.next()),
  BIS_fnc_selectRandom: (items, { machine }) =>
    items[Math.floor(machine.random.next() * items.length)] ?? null,
  BIS_fnc_rotateVector2D: ([vector, degrees]) => rotated(numbersOf(vector), asNumber(degrees), PLANES[2]),
  BIS_fnc_rotateVector3D: ([vector, degrees, axis = 2]) =>
    rotated(numbersOf(vector), asNumber(degrees), PLANES[asNumber(axis)] ?? PLANES[2]),
  BIS_fnc_vectorAdd: ([one, other]) =>
    floats(numbersOf(one).map((part, at) => part + (numbersOf(other)[at] ?? 0))),
  BIS_fnc_dotProduct: ([one, other]) =>
    numbersOf(one).reduce((sum, part, at) => sum + part * (numbersOf(other)[at] ?? 0), 0),
  BIS_fnc_magnitude: (_, __, vector) => Math.hypot(...numbersOf(vector)),
  BIS_fnc_unitVector: (_, __, vector) => {
    const length = Math.hypot(...numbersOf(vector)) || 1;
    return floats(numbersOf(vector).map((part) => part / length));
  },
  BIS_fnc_arrayPush: ([given, item = null], { budget }) => {
    const list = asArray(given);
    budget.grow(list.length, 1);
    list.push(item);
    return list;
  },
  BIS_fnc_sortBy([items, extra = [], measure, order = 'ASCEND', filter], { machine }) {
    const inputs = Object.fromEntries(asArray(extra).map((value, at) => [`_input${at}`, value]));
    const run = (code: SqfValue, item: SqfValue): SqfValue =>
      machine.call(asCode(code), { ...inputs, _x: item });
    const kept = asArray(items).filter((item) => !(filter instanceof Code) || run(filter, item) === true);
    const keyed = kept.map((item) => ({ item, key: measure === undefined ? item : run(measure, item) }));
    const sign = asString(order).toUpperCase() === 'DESCEND' ? -1 : 1;
    return keyed.sort((one, other) => sign * compare(one.key, other.key)).map(({ item }) => item);
  },
};

function compare(one: SqfValue, other: SqfValue): number {
  if (typeof one === 'number' && typeof other === 'number') return one - other;
  const [first, second] = [printSqf(one), printSqf(other)];
  return first < second ? -1 : Number(first > second);
}
