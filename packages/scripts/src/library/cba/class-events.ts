import { type ConfigClass, lineageOf } from '@boresight/config';
import { textsIn } from '@boresight/parser';
import { asArray, asCode, asString, type Code, type SqfValue } from '@boresight/sqf';
import { extendedHandlers } from '../../boot/extended-handlers.ts';
import type { Game } from '../../game.ts';
import { checkHandlerCount } from '../../runtime/handlers.ts';
import type { LiveDisplay } from '../../ui/live-display.ts';
import type { Entity } from '../../world/entity.ts';
import { NO_CODE, type StandIns } from '../stand-in.ts';

interface ClassHandler {
  readonly className: string;
  readonly code: Code;
  readonly includesHeirs: boolean;
  readonly excluded: readonly string[];
}

/** The events of objects: those in their config, CBA's for their classes, and those that scripts add to one. */
export class ClassEvents {
  private readonly byEvent = new Map<string, ClassHandler[]>();
  private readonly initialised = new WeakSet<Entity>();
  /** Those that wait for `initPost`, which comes after the mission's post-init. */
  private young: Entity[] | undefined = [];

  constructor(private readonly game: Game) {}

  initialise(entity: Entity): void {
    this.initialised.add(entity);
    this.raise(entity, 'init', [entity]);
    if (this.young) this.young.push(entity);
    else this.finish(entity);
  }

  afterPostInit(): void {
    const young = this.young ?? [];
    this.young = undefined;
    for (const entity of young) this.finish(entity);
  }

  raise(entity: Entity, event: string, parameters: SqfValue[]): void {
    const ofClass = this.handlersFor(event).filter((handler) => fits(handler, entity));
    for (const code of [...this.inConfigOf(entity, event), ...ofClass.map(({ code }) => code)])
      this.game.call(code, { _this: [...parameters] });
    entity.events.fire(event, [...parameters]);
  }

  onDisplayLoad(className: string, display: LiveDisplay): void {
    const holder = this.game.config.child('Extended_DisplayLoad_EventHandlers')?.child(className);
    for (const { code } of extendedHandlers(this.game, holder, 'DisplayLoad'))
      this.game.call(code, { _this: [display] });
  }

  functions(): StandIns {
    return {
      CBA_fnc_addClassEventHandler: ([
        className,
        event,
        code = NO_CODE,
        includesHeirs,
        excluded,
        isRetroactive,
      ]) => {
        const handler: ClassHandler = {
          className: asString(className),
          code: asCode(code),
          includesHeirs: includesHeirs !== false,
          excluded: asArray(excluded ?? []).map(asString),
        };
        const handlers = this.handlersFor(asString(event));
        checkHandlerCount(handlers.length);
        handlers.push(handler);
        if (isRetroactive === true && /^init(?:post)?$/i.test(asString(event)))
          this.catchUp(handler, asString(event));
        return true;
      },
    };
  }

  private finish(entity: Entity): void {
    // CBA's event of this name is the mission's, and no class's.
    for (const code of this.inConfigOf(entity, 'postInit')) this.game.call(code, { _this: [entity] });
    this.raise(entity, 'initPost', [entity]);
  }

  private catchUp(handler: ClassHandler, event: string): void {
    if (/post/i.test(event) && this.young) return;
    for (const entity of [...this.game.world.entities]) {
      if (this.initialised.has(entity) && fits(handler, entity))
        this.game.call(handler.code, { _this: [entity] });
    }
  }

  /** It starts with those of `class Extended_<Event>_EventHandlers`. */
  private handlersFor(event: string): ClassHandler[] {
    let handlers = this.byEvent.get(event.toLowerCase());
    if (!handlers) {
      const classes = this.game.config.child(`Extended_${event}_EventHandlers`)?.ownClasses() ?? [];
      handlers = classes.flatMap((holder) =>
        extendedHandlers(this.game, holder, event.replace(/^initPost$/i, 'init')).map(({ code, entry }) => ({
          className: holder.name,
          code,
          includesHeirs: entry?.number('scope') !== 0,
          excluded: [...textsIn(entry, 'exclude'), entry?.text('exclude') ?? ''],
        })),
      );
      this.byEvent.set(event.toLowerCase(), handlers);
    }
    return handlers;
  }

  /** In `class EventHandlers`, and in each class within that. */
  private inConfigOf({ configClass }: Entity, event: string): Code[] {
    const holder = configClass?.child('EventHandlers');
    if (!holder) return [];
    const names = new Set(
      lineageOf(holder)
        .reverse()
        .flatMap((one) => one.ownClasses().map(({ name }) => name.toLowerCase())),
    );
    // That class only hands each event on to CBA, whose part we play.
    names.delete('cba_extended_eventhandlers');
    const nested = [...names].flatMap((name): ConfigClass | [] => holder.child(name) ?? []);
    return [holder, ...nested].flatMap((one) => this.game.codeIn(one, event) ?? []);
  }
}

const fits = ({ className, includesHeirs, excluded }: ClassHandler, entity: Entity): boolean =>
  (includesHeirs ? entity.isKindOf(className) : entity.kinds()[0] === className.toLowerCase()) &&
  !excluded.some((name) => entity.isKindOf(name));
