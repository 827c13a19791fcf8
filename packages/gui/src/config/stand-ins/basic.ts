/** The base classes that most mods build on. */
export const BASIC_CLASSES = `
#define GRID (((safeZoneW / safeZoneH) min 1.2) / 1.2)
#define ROWS(n) (n * GRID / 25)
#define COLUMNS(n) (n * GRID * 0.03)
#define MENU_COLOR(part) (profileNamespace getVariable ['GUI_BCG_RGB_' + part, 1])
#define MENU_FILL {MENU_COLOR('R'), MENU_COLOR('G'), MENU_COLOR('B'), MENU_COLOR('A')}

class Control {
  idc = -1; style = 0; x = 0; y = 0; w = 0.3; h = 0.3; shadow = 0;
  text = ""; font = "RobotoCondensed"; sizeEx = ROWS(1);
  colorText[] = {1, 1, 1, 1}; colorBackground[] = {0, 0, 0, 0}; colorDisabled[] = {1, 1, 1, 0.25};
};

class RscText: Control { type = 0; h = 0.037; shadow = 1; colorShadow[] = {0, 0, 0, 0.5}; };
class RscTextMulti: RscText { style = 16; };
class RscTitle: RscText { colorText[] = {0.95, 0.95, 0.95, 1}; };
class RscBackground: RscText { shadow = 0; colorBackground[] = {0.48, 0.5, 0.35, 1}; };
class IGUIBack: RscText { colorBackground[] = {0.2, 0.2, 0.2, 0.4}; };
class RscLine: RscText { style = 176; x = 0.17; y = 0.48; w = 0.66; h = 0; };
class RscFrame: Control { type = 0; style = 64; sizeEx = 0.02; shadow = 2; };
class RscPicture: Control { type = 0; style = 48; w = 0.2; h = 0.15; font = "TahomaB"; sizeEx = 0; };
class RscPictureKeepAspect: RscPicture { style = 2096; };
class RscVideo: RscPicture {};
class RscProgress: Control {
  type = 8; x = 0.344; y = 0.619; w = 0.313726; h = 0.0261438;
  colorFrame[] = {0, 0, 0, 0};
  colorBar[] = MENU_FILL;
};

class RscStructuredText: Control {
  type = 13; w = 0.1; h = 0.035; size = ROWS(1); shadow = 1;
  class Attributes { font = "RobotoCondensed"; color = "#ffffff"; colorLink = "#D09B43"; shadow = 1; };
};
class RscHTML: Control {
  type = 9; w = 0.1; h = 0.1; shadow = 2;
  colorLink[] = {1, 1, 1, 0.75}; colorBold[] = {1, 1, 1, 1}; colorLinkActive[] = {1, 1, 1, 1};
  class P { font = "RobotoCondensed"; fontBold = "RobotoCondensedBold"; sizeEx = ROWS(1); };
  class H1: P { sizeEx = ROWS(1.2); };
  class H2: P { align = "right"; };
  class H3: P {}; class H4: P {}; class H5: P {}; class H6: P {};
};

class RscControlsGroup: Control {
  type = 15; style = 16; w = 1; h = 1;
  class VScrollbar { width = 0.021; };
  class HScrollbar { height = 0.028; };
};
class RscControlsGroupNoHScrollbars: RscControlsGroup { class HScrollbar { height = 0; }; };
class RscControlsGroupNoVScrollbars: RscControlsGroup { class VScrollbar { width = 0; }; };
class RscControlsGroupNoScrollbars: RscControlsGroupNoHScrollbars { class VScrollbar { width = 0; }; };

class RscButton: Control {
  type = 1; style = 2; w = 0.095589; h = 0.039216; shadow = 2;
  colorBackground[] = {0, 0, 0, 0.5}; colorBackgroundDisabled[] = {0, 0, 0, 0.5};
  colorBackgroundActive[] = {0, 0, 0, 1}; colorFocused[] = {0, 0, 0, 1}; colorBorder[] = {0, 0, 0, 1};
};
class RscButtonTextOnly: RscButton {
  colorBackground[] = {0, 0, 0, 0}; colorBackgroundDisabled[] = {0, 0, 0, 0};
  colorBackgroundActive[] = {0, 0, 0, 0}; colorFocused[] = {0, 0, 0, 0};
};
class RscShortcutButton: Control {
  type = 16; w = 0.183825; h = ROWS(1.3); size = ROWS(1); color[] = {1, 1, 1, 1};
  colorBackground[] = {MENU_COLOR('R'), MENU_COLOR('G'), MENU_COLOR('B'), 1};
  class TextPos { left = COLUMNS(0.75); top = ROWS(0.15); right = 0.005; };
  class Attributes { font = "RobotoCondensed"; align = "left"; shadow = 1; };
};
class RscButtonMenu: RscShortcutButton {
  style = 194; w = 0.095589; h = 0.039216;
  colorBackground[] = {0, 0, 0, 0.8};
  colorBackgroundFocused[] = {1, 1, 1, 1}; colorBackground2[] = {0.75, 0.75, 0.75, 1};
  colorFocused[] = {0, 0, 0, 1}; color2[] = {0, 0, 0, 1};
  class TextPos { left = COLUMNS(0.25); top = 0; right = 0.005; };
  class Attributes { font = "PuristaLight"; align = "left"; shadow = 0; };
};
class RscButtonMenuOK: RscButtonMenu { idc = 1; default = 1; text = "OK"; };
class RscButtonMenuCancel: RscButtonMenu { idc = 2; text = "Cancel"; };
class RscButtonMenuSteam: RscButtonMenu { colorBackground[] = {0.1, 0.2, 0.4, 1}; };
class RscActiveText: Control {
  type = 11; style = 2; w = 0.035; h = 0.035; color[] = {0, 0, 0, 1}; colorActive[] = {0.3, 0.4, 0, 1};
};
class RscActivePicture: RscActiveText { style = 48; color[] = {1, 1, 1, 0.5}; colorActive[] = {1, 1, 1, 1}; };
class RscActivePictureKeepAspect: RscActivePicture { style = 2096; };

class RscEdit: Control { type = 2; style = 64; w = 0.2; h = 0.04; shadow = 2; colorText[] = {0.95, 0.95, 0.95, 1}; };
class RscCombo: Control { type = 4; style = 528; w = 0.12; h = 0.035; colorBackground[] = {0, 0, 0, 1}; };
class RscListBox: Control {
  type = 5; style = 16; colorBackground[] = {0, 0, 0, 0.3};
  colorSelect[] = {0, 0, 0, 1}; colorSelectBackground[] = {0.95, 0.95, 0.95, 1};
};
class RscSlider: Control { type = 3; style = 1024; h = 0.025; color[] = {1, 1, 1, 0.8}; };
class RscXSliderH: Control { type = 43; style = 1040; w = 0.4; h = 0.029412; color[] = {1, 1, 1, 0.6}; };
class RscCheckBox: Control { type = 77; w = 0.025 * safeZoneW; h = 0.04 * safeZoneH; color[] = {1, 1, 1, 0.7}; };

class RscToolbox: Control { type = 6; };
class RscTree: Control { type = 12; };
class RscControlsTable: Control { type = 19; };
class RscXListBox: Control { type = 42; };
class RscObject: Control { type = 80; };
class RscMapControl: Control { type = 101; };
class RscMapControlEmpty: RscMapControl {};
class RscListNBox: Control { type = 102; };
`;
