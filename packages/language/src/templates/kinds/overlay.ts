import { gamePathOf, patchOf } from '../project-files.ts';
import type { Naming, Template } from '../template.ts';

export const overlay: Template = {
  name: 'overlay',
  title: 'Screen overlay',
  summary: 'A panel on the screen, with the script that fills it in',
  guide: () => `A panel at the bottom of the screen. Its controls are in \`addons/main/overlay.hpp\`.

In the game, \`fn_show.sqf\` opens it when a mission starts, and fills it in from whatever the player is in.`,
  addon: (naming) => ({
    'config.cpp': config(naming),
    'controls.hpp': baseControls(naming),
    'overlay.hpp': title(naming),
    'fn_show.sqf': script(naming),
  }),
};

const config = (naming: Naming): string => `// A panel on the screen, and the script that shows it.

${patchOf(naming, [], [])}

class CfgFunctions {
	class ${naming.prefix} {
		class Overlay {
			file = "\\${gamePathOf(naming)}";
			class show { postInit = 1; };
		};
	};
};

#include "controls.hpp"

class RscTitles {
	#include "overlay.hpp"
};
`;

const baseControls = ({
  prefix,
}: Naming): string => `// Square cells, 40 by 30 of which fit on any screen at any interface size.
#define CELL_W (((safeZoneW / safeZoneH) min 1.2) / 40)
#define CELL_H (CELL_W * 4 / 3)

// The panel's top left corner: it is 18 cells wide, in the middle, near the bottom of the screen.
#define PANEL_X (0.5 - 9 * CELL_W)
#define PANEL_Y (safeZoneY + safeZoneH - 6 * CELL_H)

// HEMTT wants arithmetic in quotes. This adds them once the macros in it are expanded.
#define QUOTE(text) #text

#define ACCENT {0.31, 0.84, 0.61, 1}

// What the controls inherit. The game asks every control for all of these.
class ${prefix}_Text {
	type = 0;
	idc = -1;
	style = 2;
	x = 0;
	y = 0;
	w = 0;
	h = 0;
	text = "";
	font = "PuristaMedium";
	sizeEx = QUOTE(0.75 * CELL_H);
	shadow = 0;
	colorText[] = {0.62, 0.68, 0.73, 1};
	colorBackground[] = {0, 0, 0, 0};
};

class ${prefix}_Figure: ${prefix}_Text {
	font = "PuristaSemiBold";
	sizeEx = QUOTE(2.2 * CELL_H);
	colorText[] = {1, 1, 1, 1};
};
`;

const READINGS = [
  { name: 'Speed', idc: 101, label: 'KM/H', sample: '128', code: 'str round speed _vehicle' },
  { name: 'Heading', idc: 102, label: 'HEADING', sample: '274', code: 'str (round getDir _vehicle mod 360)' },
  {
    name: 'Height',
    idc: 103,
    label: 'METRES',
    sample: '86',
    code: 'str round (getPosASL _vehicle select 2)',
  },
];

const cells = (column: number, row: number, columns: number, rows: number): string =>
  [
    `x = QUOTE(PANEL_X + ${column} * CELL_W);`,
    `y = QUOTE(PANEL_Y + ${row} * CELL_H);`,
    `w = QUOTE(${columns} * CELL_W);`,
    `h = QUOTE(${rows} * CELL_H);`,
  ].join('\n\t\t\t');

const reading = (
  prefix: string,
  { name, idc, label, sample }: (typeof READINGS)[number],
  column: number,
): string => `
		class ${name}: ${prefix}_Figure {
			idc = ${idc};
			${cells(column, 0.5, 6, 2.4)}
			text = "${sample}";
		};
		class ${name}Label: ${prefix}_Text {
			${cells(column, 2.8, 6, 1)}
			text = "${label}";
		};
`;

const title = ({
  prefix,
}: Naming): string => `// Controls are drawn in order. A script finds one by its idc, and replaces the text that is written here.
class ${prefix}_overlay {
	idd = -1;
	fadeIn = 0.5;
	duration = 1e6;
	fadeOut = 0.5;
	onLoad = "uiNamespace setVariable ['${prefix}_overlay', _this select 0]";

	class Controls {
		class Plate: ${prefix}_Text {
			${cells(0, 0, 18, 4.4)}
			colorBackground[] = {0.04, 0.06, 0.08, 0.85};
		};
		class Stripe: ${prefix}_Text {
			${cells(0, 0, 18, 0.14)}
			colorBackground[] = ACCENT;
		};
		class Middle: ${prefix}_Text {
			${cells(6, 0.14, 6, 4.26)}
			colorBackground[] = {1, 1, 1, 0.05};
		};
${READINGS.map((one, at) => reading(prefix, one, 6 * at)).join('')}	};
};
`;

const script = ({
  prefix,
}: Naming): string => `// Runs when a mission starts. It opens the overlay, and fills it in on every frame.
if (!hasInterface) exitWith {};

"${prefix}_overlay" cutRsc ["${prefix}_overlay", "PLAIN"];

addMissionEventHandler ["EachFrame", {
	private _display = uiNamespace getVariable ["${prefix}_overlay", displayNull];
	if (isNull _display) exitWith {};

	private _vehicle = vehicle player;
${READINGS.map(({ idc, code }) => `\t(_display displayCtrl ${idc}) ctrlSetText ${code};`).join('\n')}
}];
`;
