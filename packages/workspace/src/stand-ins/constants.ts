import { counting, define } from './header.ts';

/** The types and styles of controls. */
export const controlConstants = (): string =>
  define({
    ...counting(
      'CT_',
      0,
      'STATIC BUTTON EDIT SLIDER COMBO LISTBOX TOOLBOX CHECKBOXES PROGRESS HTML STATIC_SKEW',
    ),
    ...counting(
      'CT_',
      11,
      'ACTIVETEXT TREE STRUCTURED_TEXT CONTEXT_MENU CONTROLS_GROUP SHORTCUTBUTTON HITZONES',
    ),
    ...counting('CT_', 40, 'XKEYDESC XBUTTON XLISTBOX XSLIDER XCOMBO ANIMATED_TEXTURE'),
    ...counting('CT_', 80, 'OBJECT OBJECT_ZOOM OBJECT_CONTAINER OBJECT_CONT_ANIM'),
    ...counting('CT_', 98, 'LINEBREAK USER MAP MAP_MAIN LISTNBOX ITEMSLOT'),
    CT_CONTROLS_TABLE: 19,
    CT_CHECKBOX: 77,
    CT_WEBBROWSER: 106,
    ...counting('ST_', 0, 'LEFT RIGHT CENTER'),
    ...counting('ST_', 0, 'HORIZONTAL VERTICAL'),
    ...counting('ST_', 4, 'DOWN UP VCENTER', 4),
    ...counting('ST_', 0, 'SINGLE MULTI TITLE_BAR PICTURE FRAME BACKGROUND GROUP_BOX GROUP_BOX2', 0x10),
    ...counting('ST_', 0x80, 'HUD_BACKGROUND TILE_PICTURE WITH_RECT LINE UPPERCASE LOWERCASE', 0x10),
    ST_SHADOW: 0x100,
    ST_NO_RECT: 0x200,
    ST_KEEP_ASPECT_RATIO: 0x800,
    SL_VERT: 0,
    SL_HORZ: 0x400,
    SL_TEXTURES: 0x10,
    LB_TEXTURES: 0x10,
    LB_MULTI: 0x20,
    ...counting('IDC_', 1, 'OK CANCEL AUTOCANCEL ABORT RESTART'),
  });

/** The scan codes of a keyboard's main block, row by row. */
export const keyCodes = (): string =>
  define({
    ...counting('DIK_', 1, 'ESCAPE 1 2 3 4 5 6 7 8 9 0 MINUS EQUALS BACK'),
    ...counting('DIK_', 15, 'TAB Q W E R T Y U I O P LBRACKET RBRACKET RETURN'),
    ...counting('DIK_', 29, 'LCONTROL A S D F G H J K L SEMICOLON APOSTROPHE GRAVE'),
    ...counting('DIK_', 42, 'LSHIFT BACKSLASH Z X C V B N M COMMA PERIOD SLASH RSHIFT'),
    ...counting('DIK_', 55, 'MULTIPLY LMENU SPACE CAPITAL F1 F2 F3 F4 F5 F6 F7 F8 F9 F10'),
  });

/** The colours that the player chooses, with what the game's headers fall back on. */
const PROFILE_COLOURS = {
  GUI_BCG: [0.13, 0.54, 0.21, 0.8],
  GUI_TITLETEXT: [1, 1, 1, 0.6],
  IGUI_BCG: [0, 1, 1, 0.8],
  IGUI_TEXT: [0, 1, 1, 0.8],
  IGUI_WARNING: [0.8, 0.5, 0, 0.8],
  IGUI_ERROR: [0.8, 0, 0, 1],
};

function profileColour(name: string, fallback: readonly number[]): string {
  const channels = [...'RGBA'].map((channel) => `${name}_RGB_${channel}`);
  return [
    ...channels.map((one, index) =>
      define({ [one]: `"(profileNamespace getVariable ['${one}',${fallback[index]}])"` }),
    ),
    define({
      [`${name}_RGB`]: channels.slice(0, 3).join(', '),
      [`${name}_ALPHA`]: `${name}_RGB_A`,
      [`${name}_COLOR`]: `{${channels.join(', ')}}`,
    }),
  ].join('');
}

export const colourMacros = (): string =>
  Object.entries(PROFILE_COLOURS)
    .map(([name, fallback]) => profileColour(name, fallback))
    .join('') + define({ GUI_TEXT_COLOR: '{1, 1, 1, 1}', GUI_BCG_MENU: '{0, 0, 0, 0.7}' });
