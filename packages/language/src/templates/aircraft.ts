import { printValue } from '../edits/text/print.ts';
import { patchOf } from './project-files.ts';
import type { Naming } from './template.ts';

export interface StockAircraft {
  readonly className: string;
  readonly title: string;
}

export const STOCK_JET: StockAircraft = {
  className: 'B_Plane_CAS_01_dynamicLoadout_F',
  title: 'A-164 Wipeout',
};
export const STOCK_HELICOPTER: StockAircraft = {
  className: 'B_Heli_Light_01_dynamicLoadout_F',
  title: 'AH-9 Pawnee',
};

/** A square on the stock jet's HUD. */
export const JET_GLASS = `// The memory points at three corners of the glass, and the share of it that is left unused on each side.
topLeft = "HUD_top_left";
topRight = "HUD_top_right";
bottomLeft = "HUD_bottom_left";
borderLeft = 0.12;
borderRight = 0.12;
borderTop = 0;
borderBottom = 0;`;

/** Its width at one metre. It spans 40 degrees. */
export const VISOR_WIDTH = 0.728;

export const VISOR = `// A square 40 degrees wide, in metres from the eye: its top left corner, its top edge and its left edge.
helmetMountedDisplay = 1;
helmetPosition[] = ${printValue([-VISOR_WIDTH / 20, VISOR_WIDTH / 20, 0.1])};
helmetRight[] = ${printValue([VISOR_WIDTH / 10, 0, 0])};
helmetDown[] = ${printValue([0, -VISOR_WIDTH / 10, 0])};

// The game asks a helmet display for these too, and makes no use of them.
${JET_GLASS.replace(/^.*\n/, '').replaceAll('0.12', '0')}`;

export const indented = (text: string, levels: number): string =>
  text.replace(/^(?=.)/gm, '\t'.repeat(levels));

export interface Variant {
  /** The comment at the top of the config. */
  readonly about: string;
  readonly stock: StockAircraft;
  /** The files that hold its displays. */
  readonly displays: readonly string[];
  /** More of the vehicle's class. */
  readonly members?: string;
}

/** A `config.cpp` that adds a copy of a stock aircraft, so that the displays can be flown at once. */
export function variantConfig(naming: Naming, { about, stock, displays, members }: Variant): string {
  const vehicle = `${naming.prefix}_aircraft`;
  return `// ${about}

${patchOf(naming, [vehicle], ['A3_Data_F_Jets_Loadorder'])}

class CfgVehicles {
	// boresight-ignore missing-parent: the game has it
	class ${stock.className};

	// A copy of the ${stock.title}. For an aircraft of your own, move class MFD into its config.
	class ${vehicle}: ${stock.className} {
		scope = 2;
		displayName = ${printValue(naming.title)};
${members ? `\n${indented(members, 2)}\n` : ''}
		class MFD {
${displays.map((file) => `\t\t\t#include "${file}"`).join('\n')}
		};
	};
};
`;
}

/** Members of a vehicle whose pilot steps through the pages that user value 0 picks. `first` is more SQF to run. */
export const pageAction = (
  words: string,
  pageCount: number,
  first = '',
): string => `defaultUserMFDvalues[] = {0};

// An entry in the pilot's action menu, which counts user value 0 round.
class UserActions {
	class Next {
		displayName = "${words}";
		position = "";
		radius = 10;
		onlyForPlayer = 1;
		showWindow = 0;
		hideOnUse = 0;
		condition = "player == driver this";
		statement = "${first}this setUserMFDValue [0, ((getUserMFDValue this param [0, 0]) + 1) mod ${pageCount}]";
	};
};`;

export const howToFly = ({ title }: StockAircraft): string =>
  `In the game, the addon adds a copy of the ${title} under this project's name. Place it in the editor and get in.`;
