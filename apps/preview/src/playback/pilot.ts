import type { Controls } from '@boresight/flight';
import { worker } from '../project/worker.ts';
import { moment } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { isTyping } from '../ui/is-typing.ts';
import { notifyOfError } from '../ui/toasts.tsx';

/** By where the keys lie, so that they work on any layout. They are the game's own. */
const KEYS: Readonly<Record<keyof Controls, readonly [less: string[], more: string[]]>> = {
  pitch: [
    ['KeyW', 'ArrowUp'],
    ['KeyS', 'ArrowDown'],
  ],
  roll: [
    ['KeyA', 'ArrowLeft'],
    ['KeyD', 'ArrowRight'],
  ],
  yaw: [['KeyQ'], ['KeyE']],
  throttle: [['KeyZ'], ['ShiftLeft', 'ShiftRight']],
};
const FLIGHT_KEYS = new Set(Object.values(KEYS).flat(2));
const DEAD_ZONE = 0.12;

/** Listens to the keyboard and to gamepads until it is left. */
export function takeControls(): { advance(seconds: number): void; leave(): void } {
  const held = new Set<string>();
  const left = new AbortController();
  const listening = { signal: left.signal, capture: true };

  function press(event: KeyboardEvent): void {
    if (!FLIGHT_KEYS.has(event.code) || event.ctrlKey || event.metaKey || isTyping(event)) return;
    event.preventDefault();
    held.add(event.code);
  }

  addEventListener('keydown', press, listening);
  addEventListener('keyup', ({ code }) => held.delete(code), listening);
  addEventListener('blur', () => held.clear(), { signal: left.signal });

  let unflownSeconds = 0;
  let isAsking = false;

  /** The worker has the terrain. Its answer is dropped if the state was changed meanwhile. */
  async function flyOn(controls: Controls): Promise<void> {
    const [from, seconds] = [moment.value, unflownSeconds];
    isAsking = true;
    const flown = from && (await worker.fly(from, controls, seconds));
    isAsking = false;
    if (!flown || left.signal.aborted || view.set.value !== from.set) return;
    unflownSeconds -= seconds;
    view.set.value = flown;
  }

  function advance(seconds: number): void {
    unflownSeconds += seconds;
    if (isAsking) return;
    const pad = gamepadControls();
    const isHeld = (codes: string[]): number => Number(codes.some((code) => held.has(code)));
    const axis = (name: keyof Controls): number => pad[name] + isHeld(KEYS[name][1]) - isHeld(KEYS[name][0]);
    const controls = {
      pitch: axis('pitch'),
      roll: axis('roll'),
      yaw: axis('yaw'),
      throttle: axis('throttle'),
    };
    flyOn(controls).catch(notifyOfError);
  }

  return { advance, leave: () => left.abort() };
}

/** The first stick flies. On a standard pad the second has rudder and throttle; a joystick's other axes vary. */
function gamepadControls(): Controls {
  const pad = navigator.getGamepads?.().find(Boolean);
  const axes = pad?.axes.slice(0, pad.mapping === 'standard' ? 4 : 2) ?? [];
  const [roll = 0, pitch = 0, yaw = 0, back = 0] = axes.map((axis) =>
    Math.abs(axis) < DEAD_ZONE ? 0 : axis,
  );
  return { pitch, roll, yaw, throttle: -back };
}
