import { asCode, asNumber, asString, isSame, NULLS, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { Handlers } from '../../runtime/handlers.ts';
import { turretKey } from '../../world/armament.ts';
import type { World } from '../../world/world.ts';
import { NO_CODE, type StandIns } from '../stand-in.ts';

interface Watch {
  /** What CBA takes it to be before the first frame. */
  readonly before: SqfValue;
  read(world: World): SqfValue;
}

const WATCHES: Readonly<Record<string, Watch>> = {
  unit: { before: NULLS.objNull, read: ({ player }) => player },
  group: { before: NULLS.grpNull, read: ({ player }) => player.group ?? NULLS.grpNull },
  leader: { before: NULLS.objNull, read: ({ player }) => player.group?.units[0] ?? NULLS.objNull },
  loadout: { before: [], read: ({ player }) => [[...player.items]] },
  vehicle: { before: NULLS.objNull, read: ({ vehicle, player }) => vehicle ?? player },
  turret: { before: [], read: ({ player }) => [...(player.seat?.path ?? [])] },
  turretweapon: {
    before: '',
    read: ({ player: { seat } }) => seat?.vehicle.armament().selected.get(turretKey(seat.path)) ?? '',
  },
  visionmode: { before: -1, read: () => 0 },
  cameraview: { before: '', read: () => 'INTERNAL' },
};

/** CBA's events for a change in what the player is, carries or sits in. Most happen once, in the first frame. */
export class PlayerEvents {
  private readonly handlers: Handlers;
  private readonly seen = new Map<string, SqfValue>();

  constructor(private readonly game: Game) {
    this.handlers = new Handlers(game);
  }

  update(): void {
    const { world, machine } = this.game;
    for (const [event, { before, read }] of Object.entries(WATCHES)) {
      const [now, old] = [read(world), this.seen.get(event) ?? before];
      if (isSame(now, old, machine.budget)) continue;
      this.seen.set(event, now);
      this.handlers.fire(event, this.parametersOf(event, now, old));
    }
  }

  functions(): StandIns {
    const { game, handlers } = this;
    return {
      CBA_fnc_addPlayerEventHandler: ([given, code = NO_CODE, isRetroactive]) => {
        const event = asString(given).toLowerCase();
        const now = this.seen.get(event);
        if (isRetroactive === true && now !== undefined)
          game.call(asCode(code), { _this: this.parametersOf(event, now, WATCHES[event]!.before) });
        return handlers.add(event, asCode(code));
      },
      CBA_fnc_removePlayerEventHandler: ([event, id]) => handlers.remove(asString(event), asNumber(id)),
    };
  }

  private parametersOf(event: string, now: SqfValue, old: SqfValue): SqfValue[] {
    if (event === 'unit') return [now, old];
    const { player } = this.game.world;
    return event === 'group' || event === 'leader' ? [player, old, now] : [player, now, old];
  }
}
