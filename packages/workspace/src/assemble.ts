import type { Diagnostic } from '@boresight/base';
import { type ConfigClass, mergeConfigs } from '@boresight/config';
import { filesOf, type ReadConfig } from './configs/configs.ts';
import { findHost } from './configs/fragment.ts';
import { inLoadOrder } from './configs/load-order.ts';
import { withoutClashingMission } from './configs/mission-clash.ts';
import { readAll, withoutReplaced, withRequired } from './configs/select.ts';
import type { Environment } from './environment.ts';
import type { StoredFile } from './files/stored-file.ts';
import { type Owns, ownsHeldBy, ownsWrittenIn } from './ownership.ts';
import { isInside } from './paths.ts';
import type { Stringtables } from './stringtables.ts';

/** The configs of one load, merged. */
export interface Assembly {
  readonly config: ConfigClass;
  /** In load order. */
  readonly units: readonly ReadConfig[];
  readonly owned: ReadonlySet<ReadConfig>;
  readonly owns: Owns;
  readonly isLoneFragment: boolean;
  readonly stringtables: Stringtables;
}

/** Reads what was opened, what that requires of the project, and the mods and game beneath. */
export function assemble(environment: Environment, stringtables: Stringtables): Assembly {
  const { layout, configs, report } = environment;
  const { fragment } = layout;
  const host = fragment && findHost(environment, fragment, layout.addons);
  const opened = fragment
    ? [host ?? configs.readAlone(fragment)]
    : withoutClashingMission(readAll(configs, layout.configs), report);
  const owned = new Set(opened);

  const project = withRequired(configs, opened, layout.addons);
  const loadedPaths = new Set(project.map((unit) => unit.path));
  const loadedAddons = layout.addons.filter((addon) =>
    addon.configs.some(({ file }) => loadedPaths.has(file.path)),
  );
  const beneath = withoutReplaced(environment.underlay, loadedAddons).flatMap((addon) => addon.configs);
  const underlay = readAll(
    configs,
    beneath.filter(({ file }) => !loadedPaths.has(file.path)),
  );
  const units = inLoadOrder([...underlay, ...project], owned, report);

  for (const table of ownedStringtables(environment, opened)) stringtables.check(table, report);
  const ownedFiles = new Set(opened.flatMap(filesOf));
  const config = mergeConfigs(units, {
    translate: (key) => stringtables.translate(key),
    report(fault: Diagnostic) {
      if (fault.location && ownedFiles.has(fault.location.file)) report(fault);
    },
  });
  const statements = opened.flatMap((unit) => unit.statements);
  const owns = fragment && host ? ownsHeldBy(fragment.file.path, statements) : ownsWrittenIn(statements);
  const isLoneFragment = fragment !== undefined && !host && typeof opened[0]?.content === 'string';
  return { config, units, owned, owns, isLoneFragment, stringtables };
}

const ownedStringtables = ({ layout }: Environment, opened: readonly ReadConfig[]): StoredFile[] =>
  layout.addons
    .filter((addon) => opened.some((unit) => isInside(addon.path, unit.path)))
    .flatMap((addon) => addon.stringtables);
