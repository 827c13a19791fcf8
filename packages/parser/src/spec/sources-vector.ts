import type { Evidence, SourceSpec } from './entry.ts';

const vector = (name: string, summary: string, evidence: Evidence = 'wiki'): SourceSpec => ({
  name,
  type: 'vector',
  summary,
  evidence,
});

/** A direction in the aircraft's frame, and its twin in the frame of the view. */
const twins = (name: string, subject: string, evidence?: Evidence, twin = `${name}ToView`): SourceSpec[] => [
  vector(name, `${subject}, seen along the nose.`, evidence),
  vector(twin, `${subject}, seen along the view.`, evidence),
];

export const VECTOR_SOURCES: readonly SourceSpec[] = [
  vector('forward', 'The nose, seen along the view.'),
  ...twins('velocity', 'The flight path'),
  ...twins('target', 'The selected target'),
  ...twins('weapon', 'Where the selected weapon points'),
  ...twins('turret', 'Where the turret points', 'mods'),
  vector('turretWorld', 'Where the turret points: [x] is its bearing and [y] its elevation, in degrees.'),
  ...twins('impactPoint', 'Where a shot would land'),
  ...twins(
    'impactPointWeaponRelative',
    'Where a shot would be at the target’s distance',
    'wiki',
    'impactPointToViewWeaponRelative',
  ),
  ...twins('wpPoint', 'The next waypoint'),
  ...twins('pilotCamera', 'Where the targeting pod looks'),
  ...twins('pilotCameraTarget', 'The point that the targeting pod holds', 'mods'),
  ...twins('airportCorner1', 'The runway’s near left corner'),
  ...twins('airportCorner2', 'The runway’s near right corner'),
  ...twins('airportCorner3', 'The runway’s far left corner'),
  ...twins('airportCorner4', 'The runway’s far right corner'),
  vector(
    'ilsDirection',
    'The way to the ideal glide path, which ils bones follow; the name is ours.',
    'guess',
  ),
];
