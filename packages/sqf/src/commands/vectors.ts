import type { Commands } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import { asArray, asNumber, type SqfValue } from '../values/value.ts';
import { shareIn } from './arithmetic.ts';

// A vector may have any length. One of two elements gains a third, of 0.

const { fround } = Math;

const lengthOf = (...vectors: SqfValue[]): number => {
  let length = 0;
  for (const vector of vectors) length = Math.max(length, asArray(vector).length);
  return length === 2 ? 3 : length;
};

const partOf = (vector: SqfValue, at: number, absent = 0): number =>
  asNumber((vector as SqfValue[])[at] ?? absent);

function vectorOf(length: number, partAt: (at: number) => number, { budget }: Thread): number[] {
  budget.scan(length);
  const parts = new Array<number>(length);
  for (let at = 0; at < length; at++) parts[at] = fround(partAt(at));
  return parts;
}

function dot(left: SqfValue, right: SqfValue, { budget }: Thread): number {
  const length = lengthOf(left, right);
  budget.scan(length);
  let sum = 0;
  for (let at = 0; at < length; at++) sum += partOf(left, at) * partOf(right, at);
  return sum;
}

const magnitude = (vector: SqfValue, thread: Thread): number => Math.sqrt(dot(vector, vector, thread));

const difference = (left: SqfValue, right: SqfValue, thread: Thread): number[] =>
  vectorOf(lengthOf(left, right), (at) => partOf(left, at) - partOf(right, at), thread);

function normalized(vector: SqfValue, thread: Thread): number[] {
  const length = magnitude(vector, thread) || 1;
  return vectorOf(lengthOf(vector), (at) => partOf(vector, at) / length, thread);
}

function multiply(vector: SqfValue, factor: SqfValue, thread: Thread): number[] {
  if (!Array.isArray(factor))
    return vectorOf(lengthOf(vector), (at) => partOf(vector, at) * asNumber(factor), thread);
  const partAt = (at: number): number =>
    at < factor.length || at < asArray(vector).length ? partOf(vector, at, 1) * partOf(factor, at, 1) : 0;
  return vectorOf(lengthOf(vector, factor), partAt, thread);
}

function cross(left: SqfValue, right: SqfValue, thread: Thread): number[] {
  const [a, b] = [asArray(left), asArray(right)];
  return vectorOf(
    3,
    (at) =>
      partOf(a, (at + 1) % 3) * partOf(b, (at + 2) % 3) - partOf(a, (at + 2) % 3) * partOf(b, (at + 1) % 3),
    thread,
  );
}

function linearConversion(operand: SqfValue, thread: Thread): number[] {
  const items = asArray(operand);
  const [share, from, to] = [shareIn(items), asArray(items[3]), asArray(items[4])];
  return vectorOf(
    lengthOf(from, to),
    (at) => partOf(from, at) + share * (partOf(to, at) - partOf(from, at)),
    thread,
  );
}

/** A matrix with rows of unequal length, or of the wrong shape, gives an empty one. */
function widthOf(matrix: SqfValue): number {
  const [first, ...others] = asArray(matrix).map((row) => (Array.isArray(row) ? row.length : 0));
  return first !== undefined && others.every((width) => width === first) ? first : 0;
}

function transpose(matrix: SqfValue, thread: Thread): number[][] {
  const rows = asArray(matrix);
  return Array.from({ length: widthOf(matrix) }, (_, column) =>
    vectorOf(rows.length, (row) => partOf(rows[row]!, column), thread),
  );
}

function matrixMultiply(left: SqfValue, right: SqfValue, thread: Thread): SqfValue {
  const columns = transpose(right, thread);
  if (columns.length === 0 || widthOf(left) !== asArray(right).length) return [];
  return asArray(left).map((row) =>
    thread.budget.made(columns.map((column) => fround(dot(row, column, thread)))),
  );
}

export const vectors: Commands = {
  unary: {
    vectorMagnitude: (vector, thread) => fround(magnitude(vector, thread)),
    vectorMagnitudeSqr: (vector, thread) => fround(dot(vector, vector, thread)),
    vectorNormalized: normalized,
    vectorLinearConversion: linearConversion,
    matrixTranspose: transpose,
  },
  binary: {
    vectorAdd: (left, right, thread) =>
      vectorOf(lengthOf(left, right), (at) => partOf(left, at) + partOf(right, at), thread),
    vectorDiff: difference,
    vectorMultiply: multiply,
    vectorDotProduct: (left, right, thread) => fround(dot(left, right, thread)),
    vectorCrossProduct: cross,
    vectorCos: (left, right, thread) =>
      fround(dot(left, right, thread) / (magnitude(left, thread) * magnitude(right, thread) || 1)),
    vectorFromTo: (from, to, thread) => normalized(difference(to, from, thread), thread),
    vectorDistance: (left, right, thread) => fround(magnitude(difference(left, right, thread), thread)),
    vectorDistanceSqr: (left, right, thread) =>
      fround(magnitude(difference(left, right, thread), thread) ** 2),
    matrixMultiply,
  },
};
