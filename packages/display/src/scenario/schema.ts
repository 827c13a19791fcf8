import { described, fields, takes } from '@boresight/base/json';
import * as z from 'zod/mini';
import { SCENARIO_VERSION } from './version.ts';

const LONGEST_SECONDS = 86_400;

const SECONDS = takes(`seconds from 0 to ${LONGEST_SECONDS}`);
const seconds = z.number(SECONDS).check(z.minimum(0, SECONDS), z.maximum(LONGEST_SECONDS, SECONDS));

export const STATE_SCHEMA = z.record(
  z.string(),
  z.union([z.number(), z.string(), z.boolean()], takes('a number or a text')),
  takes('keys and values, such as {"pitch": 10}'),
);

const KEYFRAME_SCHEMA = fields('a keyframe, such as {"time": 5, "set": {"pitch": 10}}', {
  time: described('Seconds from the start. Two keyframes at one time make a jump.', seconds),
  set: STATE_SCHEMA,
});

export const SCENARIO_SCHEMA = fields('an object, such as {"version": 1, "keyframes": []}', {
  $schema: z.optional(z.string(takes('a text'))),
  version: described(
    'The version of this format.',
    z.literal(SCENARIO_VERSION, takes(String(SCENARIO_VERSION))),
  ),
  name: described('By default, the name of the file.', z.optional(z.string(takes('a text')))),
  duration: described('In seconds. By default, the time of the last keyframe.', z.optional(seconds)),
  set: z.optional(STATE_SCHEMA),
  step: described(
    'Keys that hold their value until their next keyframe, such as a user value that selects a page.',
    z.optional(z.array(z.string(takes('a key')), takes('a list of keys'))),
  ),
  keyframes: described(
    'In order of time.',
    z.optional(z.array(KEYFRAME_SCHEMA, takes('a list of keyframes'))),
  ),
});

export type ScenarioFile = z.infer<typeof SCENARIO_SCHEMA>;
