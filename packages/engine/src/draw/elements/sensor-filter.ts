import type { Contact } from '@boresight/flight';

/** The bits of `showTargetTypes`. */
export const SHOW = {
  sectors: 1,
  threats: 2,
  marked: 4,
  own: 8,
  remote: 16,
  active: 32,
  passive: 64,
  ground: 128,
  air: 256,
  men: 512,
  marks: 1024,
} as const;

const GROUND = { bit: SHOW.ground, name: 'ground' };
const AIR = { bit: SHOW.air, name: 'air' };

const FAMILIES: Readonly<Record<Contact['kind'], { readonly bit: number; readonly name: string }>> = {
  tank: GROUND,
  car: GROUND,
  static: GROUND,
  unknown: { bit: SHOW.ground, name: '' },
  airplane: AIR,
  heli: AIR,
  missile: { bit: SHOW.threats, name: 'air' },
  man: { bit: SHOW.men, name: 'man' },
  laser: { bit: SHOW.marks, name: 'laser' },
  nvg: { bit: SHOW.marks, name: 'nvg' },
};

const THREAT_NAMES = { marking: 'markingthreat', locking: 'lockingthreat', missile: 'missilethreat' };

export const showsAsThreat = (contact: Contact, types: number): boolean =>
  contact.threat !== 'none' && (types & SHOW.threats) !== 0;

/** A contact must pass on each count: its family, who found it, and with what kind of sensor. */
export function showsAsTarget(contact: Contact, types: number): boolean {
  const finder = contact.isRemote ? SHOW.remote : SHOW.own | (contact.isActive ? SHOW.active : SHOW.passive);
  const needed = FAMILIES[contact.kind].bit | finder;
  return contact.kind !== 'missile' && (types & needed) === needed;
}

/** `targetAirRemoteEnemy`, then ever more general ones. */
export function targetSymbolNames(contact: Contact): string[] {
  const family = FAMILIES[contact.kind].name;
  const stems = [...(contact.isRemote ? [`${family}remote`] : []), family, ''];
  return stems.flatMap((stem) => suffixesOf(contact).map((suffix) => `target${stem}${suffix}`));
}

export function threatSymbolNames(contact: Contact): string[] {
  const warnings = suffixesOf(contact).map((suffix) => `rwr${suffix}`);
  return contact.threat === 'none' || contact.threat === 'radar'
    ? warnings
    : [THREAT_NAMES[contact.threat], ...warnings];
}

function suffixesOf({ side, isDestroyed }: Contact): string[] {
  if (isDestroyed) return ['destroyed', ''];
  if (side === 'group') return ['group', 'friendly', ''];
  if (side === 'friend') return ['friendly', ''];
  return side === 'enemy' ? ['enemy', ''] : [''];
}
