import type { SourceSpec } from './entry.ts';

const condition = (name: string, summary: string, indexedBy?: SourceSpec['indexedBy']): SourceSpec => ({
  name,
  type: 'condition',
  summary,
  evidence: 'wiki',
  range: [0, 1],
  ...(indexedBy && { indexedBy }),
});

export const CONDITIONS: readonly SourceSpec[] = [
  condition('on', 'The engine is running.'),
  condition('ils', 'The landing system is guiding an approach.'),
  condition('flaps', 'The flaps are out.'),
  condition('lights', 'The landing lights are on.'),
  condition('collisionLights', 'The anti-collision lights are on.'),
  condition('stall', 'The wing has stalled.'),
  condition('autoHover', 'Auto-hover is engaged.'),
  condition('simulArma', 'The helicopter uses the standard flight model.'),
  condition('simulRTD', 'The helicopter uses the advanced flight model.'),
  condition('nvg', 'Night vision is in use.'),
  condition('wpValid', 'There is a waypoint still to reach.'),
  condition('mgun', 'A gun is selected.'),
  condition('rocket', 'Rockets are selected.'),
  condition('bomb', 'A bomb is selected.'),
  condition('missile', 'A missile of either kind is selected.'),
  condition('AAmissile', 'An air-to-air missile is selected.'),
  condition('ATmissile', 'An air-to-ground missile is selected.'),
  condition('weapon', 'Weapon N of the weapons[] list, from 0, is selected.', 'weapon'),
  condition('missileLocking', 'The selected missile is acquiring its target.'),
  condition('missileLocked', 'The selected missile has a lock.'),
  condition('incomingMissile', 'A missile is homing on the vehicle.'),
  condition('laserOn', 'The laser designator is firing.'),
  condition('activeSensorsOn', 'The radar is on.'),
  condition('pylonSelected', 'The selected weapon fires from this pylon.', 'pylon'),
  condition('pylonEmpty', 'Nothing hangs on this pylon.', 'pylon'),
  condition('pylonMagazineEmpty', 'This pylon has no rounds left.', 'pylon'),
];
