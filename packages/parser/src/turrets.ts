import type { ConfigClass } from '@boresight/config';

/**
 * The classes of a `class Turrets`, in the order that turret paths count them. A turret that is only declared
 * counts if it comes from an addon that is not loaded, and not if it is there to be inherited from.
 */
export const turretsIn = (turrets: ConfigClass | undefined): ConfigClass[] =>
  turrets?.ownClasses().filter((turret) => turret.isDefined || !turret.parent) ?? [];
