import { patchOf } from '../project-files.ts';
import type { Naming, Template } from '../template.ts';

const ROW_COUNT = 8;

export const monitor: Template = {
  name: 'monitor',
  title: 'Status monitor',
  summary: "A layout for AFL's monitor of a squad's pulses",
  guide:
    () => `A layout for AFL's status monitor. One row is written in \`addons/main/row.hpp\`, and drawn eight times.
\`slots.hpp\` names all that it can read.

To see it with a squad, choose **Status monitor** in the preview, or run
\`boresight monitor --layout addons/main/config.cpp -o monitor.png\`.`,
  addon: (naming, exampleText) => ({
    'config.cpp': config(naming),
    'row.hpp': ROW,
    // Every layout needs these, so the examples hold the one copy.
    'grid.hpp': exampleText('status-monitor/grid.hpp'),
    'slots.hpp': exampleText('status-monitor/slots.hpp').replace(
      ' docs/status-monitor.md explains them.',
      '',
    ),
  }),
};

const rows = (): string =>
  Array.from({ length: ROW_COUNT }, (_, row) => [`#define ROW ${row}`, '#include "row.hpp"', '#undef ROW'])
    .flat()
    .join('\n\t\t\t\t\t');

const config = (naming: Naming): string => `// A layout for the status monitor: a row for each of eight units.

#include "slots.hpp"
#include "grid.hpp"

// In cells of the panel, which is 10 wide and 11 tall.
#define ROW_LEFT 0
#define ROW_TOP (1.39 * ROW)
#define ROW_HEIGHT 1.27
#define ROW_MIDDLE 0.635

${patchOf(naming, [], [])}

class CfgVehicles {
	// It only holds the layout, and cannot be placed in a mission.
	class ${naming.prefix}_monitor {
		scope = 0;
		defaultUserMFDvalues[] = SAMPLE_VALUES;

		class MFD {
			class Monitor {
				PANEL;
				font = "RobotoCondensedBold";
				PAINT(SLOT_TEXT_COLOR);

				class Bones {};
				class Draw {
					${rows()}
				};
			};
		};
	};
};
`;

const ROW = `// One row, in cells from its top left corner. ROW is its number, from 0.
class NUMBERED(Row,ROW) {
	condition = ROW_IS_FILLED;

	class Plate {
		color[] = {0.012, 0.014, 0.018, 1};
		alpha = 0.9;
		class Shape { type = "polygon"; points[] = {BOX(0,0,7.1,ROW_HEIGHT)}; };
	};

	// The clip cuts a long name short.
	class Unit {
		clipTL[] = CELLS(ROW_LEFT,ROW_TOP);
		clipBR[] = CELLS(ROW_LEFT + 6.9,ROW_TOP + ROW_HEIGHT);
		class Name { TEXT_AT(0.35,ROW_MIDDLE,0.85,1,right); SHOW_TEXT(TEXT_NAME); };
	};

	// The colour of the unit's status, dimmed for the tab and bright for what is on it.
	class Tab {
		STATUS_PAINT(0.07);
		class Shape { type = "polygon"; points[] = {BOX(7.1,0,10,ROW_HEIGHT)}; };
	};
	class Status {
		STATUS_PAINT(1);
		class Edge { type = "polygon"; points[] = {BOX(7.1,0,7.22,ROW_HEIGHT)}; };

		class Heart {
			condition = SLOT_IS(SLOT_SYMBOL,SYMBOL_HEART);
			class Trace {
				type = "line";
				width = THICKNESS(0.07);
				points[] = {AT(7.45,0.68), AT(7.65,0.68), AT(7.77,0.32), AT(7.93,0.96), AT(8.04,0.68), AT(8.25,0.68)};
			};
		};
		class Arrest {
			condition = SLOT_IS(SLOT_SYMBOL,SYMBOL_SMALL_CROSS);
			class Trace { type = "line"; width = THICKNESS(0.07); points[] = {AT(7.45,0.68), AT(8.25,0.68)}; };
		};
		class Pulse {
			condition = SLOT_BETWEEN(SLOT_SYMBOL,SYMBOL_HEART,SYMBOL_SMALL_CROSS);
			class Number { TEXT_AT(9.8,ROW_MIDDLE,0.95,1,left); SHOW_VALUE(SLOT_NUMBER); };
		};
		class Distance {
			condition = SLOT_IS(SLOT_SYMBOL,SYMBOL_DISTANCE);
			class Number { TEXT_AT(8.6,ROW_MIDDLE,0.85,1,center); SHOW_TEXT(TEXT_READING); };
		};
		class NoReading {
			condition = SLOT_IS(SLOT_SYMBOL,SYMBOL_LARGE_CROSS);
			class Cross {
				type = "line";
				width = THICKNESS(0.12);
				points[] = {AT(8.3,0.335), AT(8.9,0.935), {}, AT(8.9,0.335), AT(8.3,0.935)};
			};
		};
		class NoSignal {
			condition = SLOT_IS(SLOT_SYMBOL,SYMBOL_NO_SIGNAL);
			class Words { TEXT_AT(8.6,ROW_MIDDLE,0.6,1,center); source = "static"; text = "NO SIGNAL"; };
		};
	};
};
`;
