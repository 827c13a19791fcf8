import { asTurn } from '@boresight/base';
import type { Given } from '@boresight/display';
import { type CONTACT_KINDS, type SIDES, THREATS } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import { azimuthOf, flatLength, setPlace, type Vector, vector } from './geometry.ts';
import type { Observer } from './sighting.ts';
import type { Target } from './target.ts';

interface Identity {
  kind: (typeof CONTACT_KINDS)[number] | 'missile';
  /** `group` is a friend in the pilot's own group. */
  side: (typeof SIDES)[number];
  /** What it does to the aircraft: its radar searches, acquires or tracks, or it is itself a missile on the way. */
  threat: (typeof THREATS)[number] | 'missile';
  /** The selected target. */
  isMarked: boolean;
  /** The target that the group's leader has given. */
  isAssigned: boolean;
  /** Known by data link, not by the aircraft's own sensors. */
  isRemote: boolean;
  /** Found by radar, not by a passive sensor. */
  isActive: boolean;
  isDestroyed: boolean;
}

interface Track extends Identity {
  /** Offsets in metres: right, up and forward. */
  inAircraft: Vector;
  inView: Vector;
  rangeMetres: number;
  groundRangeMetres: number;
  /** Seen from above, in degrees clockwise from the nose: where it is, and where it is heading. */
  bearing: number;
  course: number;
}

/** Something that the aircraft's sensors know of. It is refilled in place. */
export type Contact = Readonly<Track>;

type Placing = readonly [bearing: number, range: number, height: number, course: number];

/** From the origin. Most lie ahead, apart from each other and from the target, so a HUD shows them. */
const BYSTANDERS: readonly (readonly [Partial<Identity>, Placing])[] = [
  [{ kind: 'airplane', side: 'enemy' }, [7, 7000, 900, 220]],
  [{ kind: 'airplane', side: 'group', isRemote: true }, [353, 2500, 450, 0]],
  [{ kind: 'heli', side: 'friend' }, [349, 3500, 150, 300]],
  [{ kind: 'car', side: 'enemy', isAssigned: true, isActive: false }, [356, 2200, 0, 120]],
  [{ kind: 'tank', side: 'friend', isRemote: true }, [235, 2600, 0, 20]],
  [{ kind: 'tank', side: 'enemy', isDestroyed: true, isActive: false }, [305, 3600, 0, 0]],
  [{ kind: 'man', side: 'unknown', isActive: false }, [130, 1500, 0, 45]],
  [{ kind: 'laser', side: 'friend', isActive: false }, [11, 1900, 0, 0]],
];
const AIR_DEFENCE: Placing = [55, 3800, 0, 235];
const MISSILE: Placing = [55, 1800, 200, 235];

const KEYS = ['contacts', 'threat', 'incomingMissile'] as const;

/** The target and a fixed cast of others, which stay where they are. */
export class Contacts {
  readonly list: Contact[] = [];
  private count = 0;
  private readonly marked = track({ isMarked: true });
  private readonly bystanders = BYSTANDERS.map(([identity]) => track(identity));
  private readonly airDefence = track({ kind: 'static', isActive: false });
  private readonly missile = track({ kind: 'missile', threat: 'missile', isActive: false });
  private readonly given: Given<typeof KEYS>;
  private readonly offset = vector();

  constructor(
    private readonly observer: Observer,
    private readonly target: Target,
  ) {
    this.given = observer.settings.pick(KEYS);
  }

  update(): void {
    const { contacts, threat, incomingMissile } = this.given;
    const { target } = this;
    this.count = 0;
    if (target.sighting.isPresent) {
      this.marked.kind = target.kind;
      this.marked.side = target.side;
      this.add(this.marked, target.sighting.offset(this.offset), target.course);
    }
    if (contacts.isOn) {
      for (let index = 0; index < BYSTANDERS.length; index++)
        this.place(this.bystanders[index]!, BYSTANDERS[index]![1]);
      this.airDefence.threat = incomingMissile.isOn ? 'locking' : threat.oneOf(THREATS);
      this.place(this.airDefence, AIR_DEFENCE);
    }
    if (incomingMissile.isOn) this.place(this.missile, MISSILE);
    this.list.length = this.count;
  }

  private place(contact: Track, placing: Placing): void {
    const offset = setPlace(this.offset, placing[0], placing[1], placing[2]);
    const { ground, position } = this.observer.flight;
    vec3.subtract(offset, ground.standOn(offset), position);
    this.add(contact, offset, placing[3]);
  }

  private add(contact: Track, offset: Vector, course: number): void {
    const { frame } = this.observer.flight;
    frame.fromWorld(contact.inAircraft, offset);
    this.observer.view.fromWorld(contact.inView, offset);
    contact.rangeMetres = vec3.length(offset);
    contact.groundRangeMetres = flatLength(offset);
    contact.bearing = asTurn(azimuthOf(offset) - frame.heading);
    contact.course = asTurn(course - frame.heading);
    this.list[this.count++] = contact;
  }
}

function track(identity: Partial<Identity>): Track {
  return {
    kind: 'unknown',
    side: 'enemy',
    threat: 'none',
    isMarked: false,
    isAssigned: false,
    isRemote: false,
    isActive: true,
    isDestroyed: false,
    inAircraft: vector(),
    inView: vector(),
    rangeMetres: 0,
    groundRangeMetres: 0,
    bearing: 0,
    course: 0,
    ...identity,
  };
}
