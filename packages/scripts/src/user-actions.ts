import { quoteSqf } from '@boresight/sqf';

/** Something that a user does to running scripts. */
export type UserAction =
  /** A line of the console, or a button of the project file. `label` stands for its file. */
  | { readonly kind: 'code'; readonly label: string; readonly code: string }
  | { readonly kind: 'key'; readonly action: string }
  /** The value is written as SQF. */
  | { readonly kind: 'setting'; readonly name: string; readonly value: string }
  /** By the display's class path, and the control's element path. */
  | { readonly kind: 'click'; readonly display: string; readonly path: string }
  | { readonly kind: 'openDialog' | 'openOverlay'; readonly className: string };

/** An action, and how long the game runs on after it. */
export interface TimedAction {
  readonly action: UserAction;
  readonly waitSeconds: number;
}

/** As a set-up would do it. */
export function codeOf(action: UserAction): string {
  switch (action.kind) {
    case 'code':
      return action.code;
    case 'key':
      return `[${quoteSqf(action.action)}] call boresight_fnc_pressKey`;
    case 'setting':
      return `[${quoteSqf(action.name)}, ${action.value}] call boresight_fnc_setSetting`;
    case 'click':
      return `${quoteSqf([action.path, action.display])} call boresight_fnc_click`;
    case 'openDialog':
      return `createDialog ${quoteSqf(action.className)}`;
    case 'openOverlay':
      return `${quoteSqf(action.className)} cutRsc ${quoteSqf([action.className, 'PLAIN'])}`;
  }
}

/** A set-up that does the same. The user's own code is spawned, since it may wait or never end. */
export function setupOf(actions: readonly TimedAction[]): string {
  const statementOf = (action: UserAction): string =>
    action.kind === 'code' ? `_this spawn {\n    ${action.code}\n}` : codeOf(action);
  return actions
    .map(({ action, waitSeconds }) => `${statementOf(action)};\nsleep ${Number(waitSeconds.toFixed(3))};\n`)
    .join('');
}
