import type { Rule } from '../../rule.ts';
import { addonCycle } from './addon-cycle.ts';
import { damagedConfig } from './damaged-config.ts';
import { invalidPreset } from './invalid-preset.ts';
import { invalidSetting } from './invalid-setting.ts';
import { invalidStringtable } from './invalid-stringtable.ts';
import { limitExceeded } from './limit-exceeded.ts';
import { missingAddon } from './missing-addon.ts';
import { missingMod } from './missing-mod.ts';
import { missingPath } from './missing-path.ts';
import { nothingToCheck } from './nothing-to-check.ts';
import { severalMissions } from './several-missions.ts';
import { tooManyFaults } from './too-many-faults.ts';
import { unknownLanguage } from './unknown-language.ts';
import { unreadableAsset } from './unreadable-asset.ts';
import { unreadableFile } from './unreadable-file.ts';
import { unreadableModel } from './unreadable-model.ts';

export const PROJECT_RULES: readonly Rule[] = [
  addonCycle,
  damagedConfig,
  invalidPreset,
  invalidSetting,
  invalidStringtable,
  limitExceeded,
  missingAddon,
  missingMod,
  missingPath,
  nothingToCheck,
  severalMissions,
  tooManyFaults,
  unknownLanguage,
  unreadableAsset,
  unreadableFile,
  unreadableModel,
];
