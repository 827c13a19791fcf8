import { asCode, asNumber, type Code, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { checkHandlerCount } from '../../runtime/handlers.ts';
import { NO_CODE, type StandIns } from '../stand-in.ts';

/** Delays are floats, and ticks are added up in doubles. */
const TOLERANCE_SECONDS = 1e-4;

interface Repeating {
  readonly code: Code;
  readonly parameters: SqfValue;
  periodSeconds: number;
  dueSeconds: number;
}

interface Waiting {
  readonly parameters: SqfValue;
  /** The code to run, once it is time. */
  poll(): Code | undefined;
}

/** CBA's per-frame handlers and waits. */
export class FrameQueue {
  private readonly repeating = new Map<number, Repeating>();
  private waiting: Waiting[] = [];
  private nextId = 0;

  constructor(private readonly game: Game) {}

  run(): void {
    const { game } = this;
    for (const [id, handler] of [...this.repeating]) {
      if (!this.repeating.has(id) || !this.isDue(handler.dueSeconds)) continue;
      handler.dueSeconds = Math.max(handler.dueSeconds + handler.periodSeconds, game.gameSeconds);
      game.call(handler.code, { _this: [handler.parameters, id], _args: handler.parameters, _handle: id });
    }
    const waiting = this.waiting;
    this.waiting = [];
    const left = waiting.filter(({ poll, parameters }) => {
      const code = poll();
      if (code) game.call(code, { _this: parameters });
      return !code;
    });
    this.waiting = [...left, ...this.waiting];
  }

  /** Runs code in the first frame that is so much later. */
  after(seconds: number, code: Code, parameters: SqfValue): void {
    const dueSeconds = this.game.gameSeconds + seconds;
    this.wait({ parameters, poll: () => (this.isDue(dueSeconds) ? code : undefined) });
  }

  retained(): SqfValue[] {
    return [...this.repeating.values(), ...this.waiting].map(({ parameters }) => parameters);
  }

  functions(): StandIns {
    const { game, repeating } = this;
    return {
      CBA_fnc_addPerFrameHandler: ([code = NO_CODE, period = 0, parameters = []]) => {
        checkHandlerCount(repeating.size);
        repeating.set(this.nextId, {
          code: asCode(code),
          parameters,
          periodSeconds: asNumber(period),
          dueSeconds: game.gameSeconds,
        });
        return this.nextId++;
      },
      CBA_fnc_removePerFrameHandler: ([id = -1]) => repeating.delete(asNumber(id)),
      CBA_fnc_setPerFrameHandlerDelay: ([id, period = 0]) => {
        const handler = repeating.get(asNumber(id));
        if (!handler) return false;
        handler.dueSeconds += asNumber(period) - handler.periodSeconds;
        handler.periodSeconds = asNumber(period);
        return true;
      },
      CBA_fnc_waitAndExecute: ([code = NO_CODE, parameters = [], seconds = 0]) =>
        this.after(asNumber(seconds), asCode(code), parameters),
      CBA_fnc_execNextFrame: ([code = NO_CODE, parameters = []]) =>
        this.after(game.tickSeconds, asCode(code), parameters),
      CBA_fnc_execAfterNFrames: ([code = NO_CODE, parameters = [], frames = 0]) =>
        this.after(asNumber(frames) * game.tickSeconds, asCode(code), parameters),
      CBA_fnc_waitUntilAndExecute: ([
        given,
        code = NO_CODE,
        parameters = [],
        timeout = -1,
        onTimeout = NO_CODE,
      ]) => {
        const [condition, statement] = [asCode(given), asCode(code)];
        const endSeconds =
          asNumber(timeout) < 0 ? Number.POSITIVE_INFINITY : game.gameSeconds + asNumber(timeout);
        const giveUp = asCode(onTimeout);
        const poll = (): Code | undefined => {
          if (game.call(condition, { _this: parameters }) === true) return statement;
          return this.isDue(endSeconds) ? giveUp : undefined;
        };
        this.wait({ parameters, poll });
      },
      CBA_fnc_directCall: ([code = NO_CODE, parameters = []]) =>
        game.call(asCode(code), { _this: parameters }),
    };
  }

  private wait(waiting: Waiting): void {
    checkHandlerCount(this.waiting.length);
    this.waiting.push(waiting);
  }

  private isDue(seconds: number): boolean {
    return seconds <= this.game.gameSeconds + TOLERANCE_SECONDS;
  }
}
