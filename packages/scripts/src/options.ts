import type { ConfigClass } from '@boresight/config';
import type { Situation } from '@boresight/display';
import type { GuiHost } from '@boresight/gui';
import type { Vec3 } from '@boresight/parser';
import type { Workspace } from '@boresight/workspace';
import type { TimedAction } from './user-actions.ts';

export interface SetupScript {
  /** Where its faults are placed. One whose name ends in `.preinit.sqf` runs before the boot. */
  readonly file: string;
  readonly text: string;
}

/** All that a run depends on. Equal options give equal runs. */
export interface RunOptions {
  readonly workspace: Workspace;
  readonly gui: GuiHost;
  /** What the player is in. Without one, the player is on foot. */
  readonly vehicle?: ConfigClass | undefined;
  /** The player's seat. The driver's is empty. */
  readonly turretPath?: readonly number[] | undefined;
  /** Of the vehicle's model, by name in lower case: right, up and forward, in metres. */
  readonly memoryPoints?: (() => ReadonlyMap<string, Vec3> | undefined) | undefined;
  /** It flies the aircraft and sizes the screen. Scripts cannot change what it sets. */
  readonly situation?: Omit<Situation, 'timeSeconds'> | undefined;
  readonly setups?: readonly SetupScript[] | undefined;
  /** SQF values by variable: one of the vehicle's, or `missionNamespace.NAME`. */
  readonly holds?: Readonly<Record<string, string>> | undefined;
  /** The overlays and dialogs that are to be drawn. One that no script has opened by time 0 is opened then. */
  readonly wanted?: readonly ConfigClass[] | undefined;
  /** Done last of all before time 0, to bring a user back to where an earlier run was. */
  readonly actions?: readonly TimedAction[] | undefined;
  readonly tickSeconds?: number | undefined;
}
