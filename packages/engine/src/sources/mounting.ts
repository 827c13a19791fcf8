import { type Scene, walkElements } from '@boresight/parser';
import type { Mounting } from './simulation.ts';

/** What the instruments need to know of the display that they feed. */
export function mountingOf({ draw, turret, glass }: Scene): Mounting {
  const iconsByPylon = new Map<number, string[]>();
  for (const element of walkElements(draw)) {
    if (element.type !== 'pylonicon') continue;
    iconsByPylon.set(element.pylon, [...(iconsByPylon.get(element.pylon) ?? []), element.name]);
  }
  return { turret, isHelmet: glass.kind === 'helmet', iconsByPylon };
}
