import { asBearing, once } from '@boresight/base';
import { CONDITIONS, type Situation } from '@boresight/display';
import { AHEAD, Aircraft, Contacts, setDirection, type Vector, vector } from '@boresight/flight';
import { completeTerrain, type Terrain } from '@boresight/formats';
import {
  along,
  type ColorTreatment,
  minus,
  ORIGIN,
  type Outside,
  type Point3,
  pointAt,
  VISIONS,
} from '@boresight/graphics';
import { CONDITIONS_BY_NAME, type Conditions } from './conditions.ts';
import { LandscapeMeshes, type Layout, type Thing } from './landscape-meshes.ts';

/** Any height will do that is clear of the beach. */
const PLAIN_ELEVATION = 100;

/** Stands in for the plain, which may be at any height and never has a sea. */
const plain = once((): Terrain => {
  const heights = new Float32Array(4).fill(PLAIN_ELEVATION);
  return completeTerrain({ format: 'generated', columns: 2, rows: 2, cellSize: 10, heights });
});

/** What lies beyond the canopy. Keep one for a view: its meshes stay the same objects while they are in sight. */
export class Scenery {
  private readonly aircraft = new Aircraft(false);
  private readonly contacts = new Contacts(this.aircraft, this.aircraft.target);
  private readonly given = this.aircraft.settings.pick(['conditions', 'vision'] as const);
  private landscape: LandscapeMeshes | undefined;
  private last: Outside | undefined;

  outside(situation: Situation): Outside {
    const hasMoved = this.aircraft.update(situation, situation.timeSeconds);
    if (hasMoved || !this.last) this.last = this.build();
    return this.last;
  }

  private build(): Outside {
    const { ground, flight } = this.aircraft;
    const conditions = CONDITIONS_BY_NAME[this.given.conditions.oneOf(CONDITIONS)];
    const terrain = ground.terrain ?? plain();
    if (this.landscape?.terrain !== terrain || this.landscape.conditions !== conditions)
      this.landscape = new LandscapeMeshes(terrain, conditions);

    const origin: Point3 = [
      ground.mapX,
      ground.terrain ? ground.originElevation : PLAIN_ELEVATION,
      ground.mapY,
    ];
    const onMap = this.landscape.around(this.layoutFrom(origin));
    const { sky, haze, sun, ambient, sunPlace } = conditions;
    const towardsSun = setDirection(vector(), sunPlace.bearing ?? flight.frame.heading, sunPlace.elevation);
    return {
      meshes: onMap.map(({ mesh, offset = ORIGIN }) => ({ mesh, offset: minus(offset, origin) })),
      sky,
      haze,
      light: { towardsSun: pointAt(towardsSun, 0), sun, ambient },
      treatments: this.treatments(conditions),
    };
  }

  /** `origin` is the world's, on the map. */
  private layoutFrom(origin: Point3): Layout {
    const { flight, head, runway, waypoint } = this.aircraft;
    const eye = along(origin, pointAt(flight.position, 0));
    const fromEye = (offset: Vector): Point3 => along(eye, pointAt(offset, 0));
    this.contacts.update();
    const things = this.contacts.list.map(
      ({ kind, inAircraft, course, isDestroyed }): Thing => ({
        shape: kind,
        place: fromEye(flight.frame.toWorld(vector(), inAircraft)),
        course: asBearing(course + flight.frame.heading),
        isDestroyed,
      }),
    );
    if (waypoint.sighting.isPresent)
      things.push({
        shape: 'waypoint',
        place: fromEye(waypoint.sighting.offset(vector())),
        course: 45,
        isDestroyed: false,
      });
    const [mapX, , mapY] = along(origin, pointAt(runway.threshold, 0));
    const lineOfSight = pointAt(head.frame.toWorld(vector(), AHEAD), 0);
    return { eye, lineOfSight, runway: { mapX, mapY, heading: runway.heading }, things };
  }

  /** The eye comes after the goggles. */
  private treatments({ treatment }: Conditions): ColorTreatment[] {
    const eye = VISIONS[this.given.vision.oneOf(Object.keys(VISIONS))]!.matrix?.flatMap((row) => [...row, 0]);
    return [treatment, eye].filter((one) => one !== undefined);
  }
}
