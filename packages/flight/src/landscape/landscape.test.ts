import { expect, it } from 'vitest';
import { Aircraft } from '../aircraft.ts';
import { generatedLandscape } from './landscape.ts';

const landscape = generatedLandscape();

it('gives a state that is left alone the readings that it has over the plain', () => {
  const readingsOver = (terrain) => {
    const aircraft = new Aircraft(false);
    aircraft.update({ set: {}, timeSeconds: 0, terrain }, 0);
    const { ground, flight, target, waypoint, runway } = aircraft;
    const sightings = [target.sighting, waypoint.sighting, ...runway.corners];
    const lengths = [
      ground.mapX,
      ground.mapY,
      flight.groundElevation,
      ...sightings.map((one) => one.distance),
    ];
    return lengths.map((metres) => metres.toFixed(3));
  };
  expect(readingsOver(landscape)).toEqual(readingsOver(undefined));
});

it('is an island with hills', () => {
  expect(landscape.edgeHeight).toBeLessThan(0);
  expect(landscape.maxHeight).toBeGreaterThan(700);
});
