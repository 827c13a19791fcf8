/** The basic classes' variants for the HUD, optics and menus. Their types are sure, and their looks estimates. */
export const VARIANT_CLASSES = `
#define HUD_COLOR(part) (profileNamespace getVariable ['IGUI_TEXT_RGB_' + part, 1])
#define HUD_INK {HUD_COLOR('R'), HUD_COLOR('G'), HUD_COLOR('B'), HUD_COLOR('A')}

class RscTextSmall: RscText { sizeEx = ROWS(0.8); };
class RscTextNoShadow: RscText { shadow = 0; };
class RscIGText: RscText { colorText[] = HUD_INK; };
class RscIGUIText: RscIGText { sizeEx = ROWS(0.8); };
class RscIGUIValue: RscIGUIText { style = 1; };
class RscOpticsText: RscText {};
class RscOpticsValue: RscOpticsText { style = 1; };
class RscBackgroundGUI: RscText { colorBackground[] = {0, 0, 0, 0.7}; };
class RscBackgroundGUITop: RscBackgroundGUI { colorBackground[] = MENU_FILL; };
class RscBackgroundGUILeft: RscBackgroundGUI {};
class RscBackgroundGUIRight: RscBackgroundGUI {};
class RscBackgroundGUIBottom: RscBackgroundGUI {};
class RscBackgroundGUIDark: RscBackgroundGUI {};
class RscPictureAllowPixelSplit: RscPicture {};
class RscVignette: RscPicture { x = safeZoneXAbs; y = safeZoneY; w = safeZoneWAbs; h = safeZoneH; };
class RscVideoKeepAspect: RscPictureKeepAspect {};
class RscIGProgress: RscProgress { colorBar[] = HUD_INK; };

class RscButtonSmall: RscButton {};
class RscButtonImages: RscButton { style = 48; };
class RscButtonSearch: RscButton { style = 2096; };
class RscButtonMenuMain: RscButtonMenu {};
class RscShortcutButtonMain: RscShortcutButton {};
class RscIGUIShortcutButton: RscShortcutButton {};

class RscEditMulti: RscEdit { style = 16; };
class RscEditReadOnly: RscEdit {};
class RscIGUIListBox: RscListBox { colorBackground[] = {0, 0, 0, 0}; };
class RscListBoxMulti: RscListBox {};
class RscSliderH: RscSlider {};
class RscTextCheckBox: Control { type = 7; };
class RscTreeSearch: RscTree {};
class RscTreeMulti: RscTree {};
class RscIGUIListNBox: RscListNBox {};
`;
