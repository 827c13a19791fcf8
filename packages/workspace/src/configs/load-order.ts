import { type Diagnostic, locate, type Report } from '@boresight/base';
import type { ConfigUnit, StringValue } from '@boresight/config';
import { patchesOf } from './patches.ts';

interface Visit<Unit> {
  readonly unit: Unit;
  readonly required: Iterator<StringValue, undefined>;
}

/** Puts each config after those that it requires, and otherwise keeps the order. Faults of `owned` are reported. */
export function inLoadOrder<Unit extends ConfigUnit>(
  units: readonly Unit[],
  owned: ReadonlySet<Unit>,
  report: Report,
): Unit[] {
  const providers = new Map(units.flatMap((unit) => patchesOf(unit).names.map((name) => [name, unit])));
  const providerOf = (name: StringValue): Unit | undefined => providers.get(name.value.toLowerCase());
  const ordered = new Set<Unit>();
  const begun = new Set<Unit>();
  const path: Visit<Unit>[] = [];

  function begin(unit: Unit): void {
    if (!begun.has(unit)) path.push({ unit, required: patchesOf(unit).required.values() });
    begun.add(unit);
  }

  for (const first of units) {
    begin(first);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const name = visit.required.next().value;
      const provider = name && providerOf(name);
      if (!name) ordered.add(path.pop()!.unit);
      else if (!provider || provider === visit.unit || ordered.has(provider)) continue;
      else if (!begun.has(provider)) begin(provider);
      else if (owned.has(visit.unit) || owned.has(provider)) report(circularRequirement(name));
    }
  }
  for (const unit of owned) {
    const missing = patchesOf(unit).required.filter((name) => !providerOf(name));
    if (missing.length > 0) report(missingAddons(missing));
  }
  return [...ordered];
}

const circularRequirement = (name: StringValue): Diagnostic => ({
  code: 'addon-cycle',
  severity: 'warning',
  message: `${name.value} in turn requires this addon, so neither can load first.`,
  help: 'Remove one of the two from requiredAddons.',
  location: locate(name),
});

const missingAddons = (names: readonly StringValue[]): Diagnostic => ({
  code: 'missing-addon',
  severity: 'note',
  message: `Required, but not loaded: ${names.map((name) => name.value).join(', ')}.`,
  help: 'That is normal without the game. To inherit from another mod, load it with --mod.',
  location: locate(names[0]!),
});
