import type { Game } from '../game.ts';
import type { LiveControl } from './live-control.ts';

const CHECKBOX_TYPE = 77;
/** OK and Cancel, which close their dialog. */
const CLOSING_IDCS = [1, 2];
const LEFT_BUTTON = 0;

/** Raises what the game raises when the left button goes down and up on a control. */
export function click(game: Game, control: LiveControl): void {
  if (control.text('state') === 'disabled' || control.number('show', 1) === 0) return;
  const [x, y] = [
    control.number('x') + control.number('w') / 2,
    control.number('y') + control.number('h') / 2,
  ];
  const mouse = [LEFT_BUTTON, x, y, false, false, false];
  control.fire('MouseButtonDown', ...mouse);
  control.fire('ButtonDown');
  control.fire('MouseButtonUp', ...mouse);
  control.fire('ButtonUp');
  control.fire('MouseButtonClick', ...mouse);
  if (control.isDeleted) return;
  if (control.type === CHECKBOX_TYPE) {
    control.set('checked', control.number('checked') === 0 ? 1 : 0);
    control.fire('CheckedChanged', control.number('checked'));
    return;
  }
  const scripted = control.getVariable(BUTTON_ACTION);
  const action =
    typeof scripted === 'string' ? game.compile(scripted) : game.codeIn(control.source, 'action');
  control.fire('ButtonClick');
  if (action) game.call(action);
  if (CLOSING_IDCS.includes(control.idc) && game.ui.dialogs.includes(control.display))
    game.ui.close(control.display, control.idc);
}

/** The variable in which a control keeps what `buttonSetAction` gave it. No script can spell it in capitals. */
export const BUTTON_ACTION = 'ACTION';

/** In the topmost display that has one: by its path, idc or class name. */
export function findControl(
  game: Game,
  which: string | number,
  displayName?: string,
): LiveControl | undefined {
  const wanted = String(which).toLowerCase();
  const controls = [...game.ui.displays]
    .reverse()
    .filter(({ configClass }) => displayName === undefined || configClass?.path === displayName)
    .flatMap((display) => display.allControls);
  return (
    controls.find(({ path }) => path.toLowerCase() === wanted) ??
    controls.find(
      ({ idc, configClass }) => String(idc) === wanted || configClass.name.toLowerCase() === wanted,
    )
  );
}
