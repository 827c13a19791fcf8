import { CommandSet } from '../machine/command-set.ts';
import { arithmetic } from './arithmetic.ts';
import { arrays } from './arrays.ts';
import { branches } from './branches.ts';
import { code } from './code.ts';
import { collections } from './collections.ts';
import { dates } from './dates.ts';
import { formatting } from './formatting.ts';
import { hashMaps } from './hash-maps.ts';
import { iteration } from './iteration.ts';
import { json } from './json.ts';
import { jumps } from './jumps.ts';
import { logic } from './logic.ts';
import { loops } from './loops.ts';
import { parameters } from './parameters.ts';
import { randomness } from './random.ts';
import { shortcuts } from './shortcuts.ts';
import { simpleArrays } from './simple-arrays.ts';
import { text } from './text.ts';
import { threads } from './threads.ts';
import { types } from './types.ts';
import { variables } from './variables.ts';
import { vectors } from './vectors.ts';

/** The commands that need no game. Only the regular expressions are left out, for their size. */
export const LANGUAGE = new CommandSet(
  ...[arithmetic, logic, types, randomness, vectors],
  ...[branches, jumps, loops, iteration, code, threads, variables, parameters],
  ...[collections, arrays, hashMaps, text, formatting, simpleArrays, json, dates],
  shortcuts,
);
