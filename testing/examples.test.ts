import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openProject } from '../apps/library/src/index.ts';
import { REPOSITORY } from './command.ts';

const meanY = (points) => (Math.min(...points.map(([, y]) => y)) + Math.max(...points.map(([, y]) => y))) / 2;

// In level flight the flight path is on the horizon.
it.each([
  ['jet-hud', /Ladder\/Horizon$/, /FlightPath/],
  ['heli-helmet', /World\/Horizon$/, /FlightPath\/Marker$/],
])('the horizon of %s is conformal', (example, horizon, marker) => {
  const project = openProject(join(REPOSITORY, 'fixtures', example));
  const pointsOf = (element, pitch) =>
    project
      .shot({ set: { pitch, roll: 0, velocity: `0,${-pitch}`, velocityToView: `0,${-pitch}` } })
      .frame()
      .displays[0].items.find((item) => item.kind === 'line' && element.test(item.element))
      .strokes.flat();
  const dropOf = (element, pitch) => meanY(pointsOf(element, pitch)) - meanY(pointsOf(element, 0));
  expect(dropOf(horizon, 10)).toBeGreaterThan(0.2);
  expect(dropOf(horizon, 10)).toBeCloseTo(dropOf(marker, 10), 3);
});
