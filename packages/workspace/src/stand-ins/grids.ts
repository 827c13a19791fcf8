import { define } from './header.ts';

const CENTRE_X = '(0.5 - GUI_GRID_WAbs / 2)';
const CENTRE_Y = '(0.5 - GUI_GRID_HAbs / 2)';
const BOTTOM = '(safeZoneY + safeZoneH - GUI_GRID_HAbs)';

/** Grids of 40 by 25 cells, which differ only in where they start. */
const ORIGINS = {
  CENTER: [CENTRE_X, CENTRE_Y],
  TOPCENTER: [CENTRE_X, 'safeZoneY'],
  BOTTOMCENTER: [CENTRE_X, BOTTOM],
  CENTER_BOTTOM: [CENTRE_X, BOTTOM],
  TOPLEFT: ['safeZoneX', 'safeZoneY'],
} as const;

const fromProfile = (variable: string, fallback: string): string =>
  `(profileNamespace getVariable ["${variable}",${fallback}])`;

function grid(name: string, [x, y]: readonly [string, string]): string {
  const sizes = ['W', 'H', 'WAbs', 'HAbs'].map((size) => define({ [`${name}_${size}`]: `GUI_GRID_${size}` }));
  return sizes.join('') + define({ [`${name}_X`]: x, [`${name}_Y`]: y });
}

/** A panel that the player can move. */
const panel = (name: string, x: string): string =>
  define({
    [`${name}_XDef`]: x,
    [`${name}_YDef`]: '(safeZoneY + safeZoneH - 21 * GUI_GRID_H)',
    [`${name}_X`]: fromProfile(`${name}_X`, `${name}_XDef`),
    [`${name}_Y`]: fromProfile(`${name}_Y`, `${name}_YDef`),
  });

export const gridMacros = (): string =>
  [
    define({
      GUI_GRID_WAbs: '((safeZoneW / safeZoneH) min 1.2)',
      GUI_GRID_HAbs: '(GUI_GRID_WAbs / 1.2)',
      GUI_GRID_W: '(GUI_GRID_WAbs / 40)',
      GUI_GRID_H: '(GUI_GRID_HAbs / 25)',
      GUI_GRID_X: 'safeZoneX',
      GUI_GRID_Y: BOTTOM,
      GUI_TEXT_SIZE_SMALL: '(GUI_GRID_H * 0.8)',
      GUI_TEXT_SIZE_MEDIUM: 'GUI_GRID_H',
      GUI_TEXT_SIZE_LARGE: '(GUI_GRID_H * 1.2)',
      IGUI_TEXT_SIZE_MEDIUM: 'GUI_TEXT_SIZE_SMALL',
      IGUI_GRID_CUSTOMINFO_WDef: '(10 * GUI_GRID_W)',
      IGUI_GRID_CUSTOMINFO_HDef: '(10 * GUI_GRID_H)',
      // Both panels take their size from the right one's variables.
      IGUI_GRID_CUSTOMINFO_WAbs: fromProfile('IGUI_GRID_CUSTOMINFORIGHT_W', 'IGUI_GRID_CUSTOMINFO_WDef'),
      IGUI_GRID_CUSTOMINFO_HAbs: fromProfile('IGUI_GRID_CUSTOMINFORIGHT_H', 'IGUI_GRID_CUSTOMINFO_HDef'),
    }),
    ...Object.entries(ORIGINS).map(([name, origin]) => grid(`GUI_GRID_${name}`, origin)),
    panel('IGUI_GRID_CUSTOMINFOLEFT', '(safeZoneX + 0.5 * GUI_GRID_W)'),
    panel('IGUI_GRID_CUSTOMINFORIGHT', '(safeZoneX + safeZoneW - 10.5 * GUI_GRID_W)'),
  ].join('');

/** The Eden editor's grid, which snaps to pixels. */
export const edenGridMacros = (): string =>
  define({ GRID_W: '(pixelW * pixelGrid * 0.5)', GRID_H: '(pixelH * pixelGrid * 0.5)' });
