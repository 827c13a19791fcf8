import { formatCbaSettings } from './cba-settings.ts';
import type { StatusMonitor } from './monitor.ts';
import type { Variant } from './squad/squad.ts';

/** The class path of AFL's own overlay. */
export const AFL_OVERLAY = 'RscTitles/afl_statusmonitor_RscStatusMonitor';

const ITEMS: Readonly<Record<Variant, string>> = {
  regular: 'AFL_StatusMonitor',
  tl: 'AFL_StatusMonitorLite',
};
const HEART_RATE = '"ace_medical_heartRate"';

/** By its characters' codes, so that neither the preprocessor nor SQF finds anything to act on. */
const textOf = (text: string): string => `(toString [${Array.from(text, (one) => one.codePointAt(0))}])`;

/** A set-up that has AFL's scripts show this squad as it is at that time. The first unit is the player. */
export function aflSetup(monitor: StatusMonitor, timeSeconds: number): string {
  const [player, ...others] = monitor.unitsAt(timeSeconds);
  if (!player || !monitor.variant) return '';
  return [
    formatCbaSettings(monitor.squad.settings),
    `player addItem "${ITEMS[monitor.variant]}";`,
    `player setName ${textOf(player.name)};`,
    `player setVariable [${HEART_RATE}, ${player.heartRate}];`,
    ...others.map(
      ({ name, distance, heartRate }) =>
        `[${textOf(name)}, ${distance}, [[${HEART_RATE}, ${heartRate}]]] call boresight_fnc_addSquadMember;`,
    ),
    'call afl_statusmonitor_fnc_showMonitor;',
    'sleep 0.2;',
  ].join('\n');
}
