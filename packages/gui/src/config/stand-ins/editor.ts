/** The Eden editor's controls. Their types are sure, and their looks estimates. They go by the pixel grid. */
export const EDITOR_CLASSES = `
#define EDITOR_TEXT_SIZE (4.32 * pixelH * pixelGrid * 0.5)

class ctrlDefault { idc = -1; style = 0; x = 0; y = 0; w = 0; h = 0; };
class ctrlDefaultText: ctrlDefault {
  text = ""; font = "RobotoCondensedLight"; sizeEx = EDITOR_TEXT_SIZE; shadow = 1;
  colorText[] = {1, 1, 1, 1}; colorBackground[] = {0, 0, 0, 0}; colorDisabled[] = {1, 1, 1, 0.25};
};
class ctrlDefaultButton: ctrlDefaultText {};

class ctrlStatic: ctrlDefaultText { type = 0; };
class ctrlStaticMulti: ctrlStatic { style = 528; };
class ctrlStaticPicture: ctrlStatic { style = 48; };
class ctrlStaticPictureKeepAspect: ctrlStatic { style = 2096; };
class ctrlStaticPictureTile: ctrlStatic { style = 144; };
class ctrlStaticFrame: ctrlStatic { style = 64; };
class ctrlStaticLine: ctrlStatic { style = 176; };
class ctrlStaticTitle: ctrlStatic { colorBackground[] = {MENU_COLOR('R'), MENU_COLOR('G'), MENU_COLOR('B'), 1}; };
class ctrlStaticBackground: ctrlStatic { colorBackground[] = {0.2, 0.2, 0.2, 1}; };
class ctrlStaticFooter: ctrlStatic { colorBackground[] = {0, 0, 0, 0.3}; };
class ctrlStaticOverlay: ctrlStatic { colorBackground[] = {0, 0, 0, 0.5}; };
class ctrlStaticBackgroundDisableTiles: ctrlStatic { x = safeZoneXAbs; y = safeZoneY; w = safeZoneWAbs; h = safeZoneH; };
class ctrlStaticBackgroundDisable: ctrlStaticBackgroundDisableTiles { colorBackground[] = {1, 1, 1, 0.5}; };
class ctrlProgress: ctrlDefault { type = 8; colorFrame[] = {0, 0, 0, 1}; colorBar[] = MENU_FILL; };
class ctrlStructuredText: ctrlDefaultText {
  type = 13; size = EDITOR_TEXT_SIZE;
  class Attributes { font = "RobotoCondensedLight"; color = "#ffffff"; colorLink = "#D09B43"; };
};
class ctrlHTML: RscHTML {};

class ctrlControlsGroup: ctrlDefault {
  type = 15;
  class VScrollbar { width = pixelW * pixelGrid; };
  class HScrollbar { height = pixelH * pixelGrid; };
};
class ctrlControlsGroupNoHScrollbars: ctrlControlsGroup { class HScrollbar { height = 0; }; };
class ctrlControlsGroupNoVScrollbars: ctrlControlsGroup { class VScrollbar { width = 0; }; };
class ctrlControlsGroupNoScrollbars: ctrlControlsGroupNoHScrollbars { class VScrollbar { width = 0; }; };

class ctrlButton: ctrlDefaultButton {
  type = 1; style = 194; font = "PuristaLight";
  colorBackground[] = {0, 0, 0, 1}; colorBackgroundDisabled[] = {0, 0, 0, 0.5};
  colorBackgroundActive[] = MENU_FILL; colorFocused[] = MENU_FILL;
};
class ctrlButtonOK: ctrlButton { idc = 1; default = 1; text = "OK"; };
class ctrlButtonCancel: ctrlButton { idc = 2; text = "Cancel"; };
class ctrlButtonClose: ctrlButtonCancel { text = "Close"; };
class ctrlButtonPicture: ctrlButton { style = 48; };
class ctrlButtonPictureKeepAspect: ctrlButton { style = 2096; };
class ctrlButtonToolbar: ctrlButtonPictureKeepAspect { colorBackground[] = {0, 0, 0, 0}; };
class ctrlButtonSearch: ctrlButtonPictureKeepAspect {};
class ctrlButtonExpandAll: ctrlButtonToolbar {};
class ctrlButtonCollapseAll: ctrlButtonToolbar {};
class ctrlButtonFilter: ctrlButton {};
class ctrlShortcutButton: RscButtonMenu { size = EDITOR_TEXT_SIZE; };
class ctrlShortcutButtonOK: ctrlShortcutButton { idc = 1; default = 1; text = "OK"; };
class ctrlShortcutButtonCancel: ctrlShortcutButton { idc = 2; text = "Cancel"; };
class ctrlShortcutButtonSteam: ctrlShortcutButton { colorBackground[] = {0.1, 0.2, 0.4, 1}; };
class ctrlActiveText: ctrlDefaultButton { type = 11; color[] = {1, 1, 1, 0.75}; colorActive[] = {1, 1, 1, 1}; };
class ctrlActivePicture: ctrlActiveText { style = 48; };
class ctrlActivePictureKeepAspect: ctrlActiveText { style = 2096; };

class ctrlEdit: ctrlDefaultText { type = 2; style = 512; colorBackground[] = {0, 0, 0, 0.5}; };
class ctrlEditMulti: ctrlEdit { style = 528; };
class ctrlCombo: ctrlDefaultText { type = 4; colorBackground[] = {0.05, 0.05, 0.05, 1}; };
class ctrlComboToolbar: ctrlCombo {};
class ctrlListbox: ctrlDefaultText {
  type = 5; colorBackground[] = {0, 0, 0, 0.5}; colorSelect[] = {1, 1, 1, 1}; colorSelectBackground[] = MENU_FILL;
};
class ctrlSliderV: ctrlDefault { type = 3; color[] = {1, 1, 1, 0.8}; };
class ctrlSliderH: ctrlSliderV { style = 1024; };
class ctrlXSliderV: ctrlDefault { type = 43; color[] = {1, 1, 1, 0.6}; };
class ctrlXSliderH: ctrlXSliderV { style = 1024; };
class ctrlCheckbox: ctrlDefault { type = 77; color[] = {1, 1, 1, 0.7}; };
class ctrlCheckboxToolbar: ctrlCheckbox {};
class ctrlCheckboxBaseline: ctrlCheckbox {};

class ctrlToolbox: ctrlDefaultText { type = 6; };
class ctrlToolboxPicture: ctrlToolbox {};
class ctrlToolboxPictureKeepAspect: ctrlToolbox {};
class ctrlCheckboxes: ctrlDefaultText { type = 7; };
class ctrlTree: ctrlDefaultText { type = 12; };
class ctrlXListbox: ctrlDefaultText { type = 42; };
class ctrlMenu: ctrlDefaultText { type = 46; };
class ctrlMenuStrip: ctrlDefaultText { type = 47; };
class ctrlMap: ctrlDefault { type = 101; };
class ctrlMapEmpty: ctrlMap {};
class ctrlMapMain: ctrlMap { type = 100; };
class ctrlListNBox: ctrlDefaultText { type = 102; };
`;
