// The controls for which Boresight draws only a labelled box.
import { PRESSABLE } from './buttons.ts';
import { BACKGROUND, control, LETTERING } from './common.ts';
import type { ControlProperty, ControlSpec } from './entry.ts';
import {
  across,
  code,
  color,
  down,
  each,
  flag,
  font,
  names,
  number,
  numbers,
  rows,
  text,
  texture,
} from './entry.ts';
import { LIST, ROWS } from './inputs.ts';
import { SCROLLBAR } from './parts.ts';

const boxed = (
  name: string,
  types: ControlSpec['types'],
  summary: string,
  own: readonly ControlProperty[],
  parts?: ControlSpec['parts'],
): ControlSpec =>
  control(
    name,
    types,
    summary,
    own.map((property) => ({ ...property, isNotDrawn: true })),
    parts,
  );

const TEXT = [...LETTERING, ...BACKGROUND];

const CELLS = rows({
  ...each('rows columns', number('How many there are.')),
  strings: names('The label of each cell.'),
  values: numbers('The value of each cell.'),
  ...each(
    'color colorSelect colorDisable colorTextSelect colorTextDisable colorSelectedBg',
    color('A cell or its label in that state.'),
  ),
});

const MENU = [
  ...TEXT,
  ...rows({
    rowHeight: down('The height of an entry.'),
    ...each('itemSpacingW itemSpacingH', number('The gap round an entry.')),
    onMenuSelected: code('Runs when an entry is chosen.'),
  }),
];

const MAP_LETTERING = ['Label', 'Grid', 'Units', 'Names', 'Info', 'Level'];
const MAP_FEATURES =
  'Outside Sea Forest ForestBorder Rocks RocksBorder Countlines MainCountlines CountlinesWater MainCountlinesWater ' +
  'PowerLines RailWay Names Inactive Levels Tracks TracksFill Roads RoadsFill MainRoads MainRoadsFill Trails TrailsFill Grid GridMap';

export const BOXED_CONTROLS: readonly ControlSpec[] = [
  boxed('toolbox', { 6: 'CT_TOOLBOX' }, 'Cells, of which one is chosen.', [
    ...TEXT,
    ...CELLS,
    ...rows({ onToolBoxSelChanged: code('Runs when another cell is chosen.') }),
  ]),
  boxed('checkboxes', { 7: 'CT_CHECKBOXES' }, 'Cells, each of which is on or off.', [
    ...TEXT,
    ...CELLS,
    ...rows({
      checked_strings: names('The label of each cell while it is on.'),
      onCheckBoxesSelChanged: code('Runs when a cell is switched.'),
    }),
  ]),
  boxed(
    'tree',
    { 12: 'CT_TREE' },
    'Rows that fold.',
    [
      ...LIST.filter(({ name }) => !name.startsWith('onLB')),
      ...rows({
        ...each(
          'colorSelect colorSelectText colorSelectBackground colorMarked colorMarkedText colorMarkedSelected colorSearch',
          color('A row in that state.'),
        ),
        ...each('colorBorder colorArrow colorLines', color('That piece of it.')),
        ...each('expandedTexture hiddenTexture', texture('The mark of an open or a folded row.')),
        idcSearch: number('The edit box that filters it.'),
        multiselectEnabled: flag('Lets several rows be chosen.'),
        expandOnDoubleclick: flag('Opens a row on a double click.'),
        disableKeyboardSearch: flag('Keeps typed letters from choosing a row.'),
        ...each(
          'onTreeSelChanged onTreeLButtonDown onTreeDblClick onTreeExpanded onTreeCollapsed onTreeMouseMove onTreeMouseHold onTreeMouseExit onTreeFilterUpdated',
          code('Runs when that happens to a row.'),
        ),
      }),
    ],
    { ScrollBar: SCROLLBAR },
  ),
  boxed(
    'controls table',
    { 19: 'CT_CONTROLS_TABLE' },
    'Rows of controls that scripts make from templates.',
    rows({
      ...each('firstIDC lastIDC', number('The numbers that its controls may take.')),
      ...each('rowHeight headerHeight lineSpacing', down('That height.')),
      ...each('selectedRowColorFrom selectedRowColorTo', color('The chosen row pulses between these two.')),
      selectedRowAnimLength: number('The seconds of one pulse.'),
      onLBSelChanged: code('Runs when another row is chosen.'),
    }),
    { VScrollbar: SCROLLBAR, HScrollbar: SCROLLBAR },
  ),
  boxed('X button', { 41: 'CT_XBUTTON' }, 'A button of the console menus.', [...PRESSABLE, ...TEXT]),
  boxed('X list box', { 42: 'CT_XLISTBOX' }, 'One row between two arrows.', [
    ...LIST,
    ...rows({
      ...each('color colorActive colorSelect', color('Its arrows or its text in that state.')),
      ...each('arrowEmpty arrowFull border', texture('One of its pieces.')),
      cycle: flag('Goes from the last row round to the first.'),
    }),
  ]),
  boxed('menu', { 46: 'CT_MENU' }, 'A list of commands that pops up.', MENU),
  boxed('menu strip', { 47: 'CT_MENU_STRIP' }, 'A bar of menus.', MENU),
  boxed(
    '3D object',
    { 80: 'CT_OBJECT', 81: 'CT_OBJECT_ZOOM', 82: 'CT_OBJECT_CONTAINER', 83: 'CT_OBJECT_CONT_ANIM' },
    'A model in front of the screen.',
    rows({
      model: text('The path of the model.'),
      scale: number('Multiplies its size.'),
      ...each('position positionBack direction up', numbers('Where it is, or how it is turned.')),
      ...each('z xBack yBack zBack', number('Where it is, in front or at the back.')),
      inBack: flag('Makes it start at the back.'),
      enableZoom: flag('Lets a double click bring it to the front.'),
      zoomDuration: number('The seconds that takes.'),
      onObjectMoved: code('Runs when it is dragged.'),
    }),
  ),
  boxed('map', { 100: 'CT_MAP', 101: 'CT_MAP_MAIN' }, 'The terrain’s map.', [
    ...TEXT,
    ...rows({
      ...each('scaleMin scaleMax scaleDefault', number('How far it zooms, and where it starts.')),
      ...each(
        'maxSatelliteAlpha alphaFadeStartScale alphaFadeEndScale',
        number('How the aerial picture fades.'),
      ),
      ...each('showMarkers showCountourInterval moveOnEdges', flag('Turns that on.')),
      ...each(MAP_FEATURES.replace(/\w+/g, 'color$&'), color('That feature of the map.')),
      ...each(MAP_LETTERING.map((kind) => `font${kind}`).join(' '), font('The font of those labels.')),
      ...each(MAP_LETTERING.map((kind) => `sizeEx${kind}`).join(' '), down('The height of those labels.')),
      onDraw: code('Runs in each frame, to draw on it.'),
    }),
  ]),
  boxed(
    'multi-column list',
    { 102: 'CT_LISTNBOX' },
    'Rows with columns.',
    [
      ...LIST,
      ...ROWS,
      ...rows({
        columns: numbers('Where each column starts, from 0 to 1.'),
        drawSideArrows: flag('Shows a button at each end of the chosen row.'),
        ...each('idcLeft idcRight', number('The button at that end.')),
        disableOverflow: flag('Cuts text off at the next column.'),
        borderSize: across('The width of its border.'),
      }),
    ],
    { ListScrollBar: SCROLLBAR },
  ),
  boxed(
    'web browser',
    { 106: 'CT_WEBBROWSER' },
    'A web page.',
    rows({ url: text('What it shows.'), allowExternalURL: flag('Lets it ask to show pages from the web.') }),
  ),
];
