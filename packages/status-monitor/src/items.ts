import type { ConfigClass } from '@boresight/config';
import type { Squad, Variant } from './squad/squad.ts';

const VARIANTS: Readonly<Record<number, Variant>> = { 1: 'regular', 2: 'tl' };

const variantOfItem = (item: ConfigClass | undefined): Variant | undefined =>
  VARIANTS[item?.number('AFL_isMonitor') ?? 0];

/** The classes in `CfgWeapons` whose `AFL_isMonitor`, own or inherited, makes them a monitor. */
export function monitorItems(config: ConfigClass): Map<string, Variant> {
  const monitors = new Map<string, Variant>();
  for (const item of config.child('CfgWeapons')?.ownClasses() ?? []) {
    const variant = variantOfItem(item);
    if (variant) monitors.set(item.name, variant);
  }
  return monitors;
}

/** Nothing for a player who carries no monitor. With both kinds, the regular one wins. */
export function variantOf({ variant, items }: Squad, config: () => ConfigClass): Variant | undefined {
  if (!items) return variant ?? 'regular';
  const carried = items.map((name) => variantOfItem(config().child('CfgWeapons')?.child(name)));
  return carried.includes('regular') ? 'regular' : carried.find(Boolean);
}
