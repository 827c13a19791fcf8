import type { Box, Element, Group, Vec2 } from '../scene.ts';
import { GROUP } from '../spec/elements.ts';
import { constant } from './expressions.ts';
import type { Defaulted, Fields } from './fields.ts';

const NEVER = constant(0);

/** `readChildren` comes last, so that faults are listed from the top of the file down. */
export const readGroup = (fields: Fields, path: string, readChildren: () => Element[]): Group => ({
  type: 'group',
  path,
  condition: fields.expression(GROUP.condition, NEVER),
  color: fields.color(GROUP.color),
  alpha: fields.expression(GROUP.alpha),
  clip: readClip(fields, GROUP.clipTL, GROUP.clipBR),
  parallaxClip: readClip(fields, GROUP.clipTLParallax, GROUP.clipBRParallax),
  blinking: readBlinking(fields),
  children: readChildren(),
});

type Corner = Defaulted<'pair', Vec2>;

function readClip(fields: Fields, topLeft: Corner, bottomRight: Corner): Box | undefined {
  if (!fields.value(topLeft) && !fields.value(bottomRight)) return undefined;
  return [...fields.pair(topLeft), ...fields.pair(bottomRight)];
}

function readBlinking(fields: Fields): Group['blinking'] {
  const phaseSeconds = fields.numbers(GROUP.blinkingPattern);
  return phaseSeconds.length > 0
    ? { phaseSeconds, startsOn: fields.boolean(GROUP.blinkingStartsOn) }
    : undefined;
}

export const emptyGroup = (path: string): Group => ({
  type: 'group',
  path,
  condition: undefined,
  color: undefined,
  alpha: undefined,
  clip: undefined,
  parallaxClip: undefined,
  blinking: undefined,
  children: [],
});
