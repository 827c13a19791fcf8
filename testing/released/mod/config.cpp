#include "\shapes.hpp"

class CfgPatches { class glider { units[] = {"Glider"}; requiredAddons[] = {"from_mod", "from_game", "from_preset"}; }; };
class FromMod;
class FromGame;
class FromPreset;

class CfgVehicles {
    class Glider {
        class MFD {
            class Panel {
                topLeft = "panel_tl";
                color[] = {0, 1, 0, 1};
                class Bones {
                    class Bank { type = rotational; source = horizonBank; center[] = {0.5, 0.7}; min = -1; max = 1; minAngle = -60; maxAngle = 60; };
                    class Unused { type = fixed; pos[] = {0, 0}; };
                };
                class Draw {
                    class Left: FromMod {};
                    class Right: FromGame {};
                    class Edge: FromPreset {};
                    BAR(Top,TOP_Y);
                    class Fuel {
                        condition = "user0 < 0.5";
                        class Title { type = text; source = static; text = "$STR_glider_fuel"; AT(0.2,0.3); };
                    };
                    class Flight {
                        condition = "user0 > 0.5";
                        class Speed { type = text; source = speed; AT(0.2,0.3); };
                        class Needle { type = line; width = 12; points[] = {{Bank, {0, 0}, 1}, {Bank, {0, 0.2}, 1}}; };
                    };
                };
            };
            class Warning {
                topLeft = "panel_tl";
                color[] = {1, 0, 0, 1};
                class Bones {};
                class Draw { BAR(Bottom,0.9); };
            };
            class Ladder {
                topLeft = "hud_tl";
                color[] = {0, 1, 0, 1};
                class Bones {
                    class Rung { type = horizon; angle = 10; pos0[] = {0.5, 0.5}; pos10[] = {0.8, 0.8}; };
                };
                class Draw {
                    class Up { type = line; width = 12; points[] = {{Rung, {-0.3, 0}, 1}, {Rung, {0.3, 0}, 1}}; };
                };
            };
        };
    };
};

class RscText;
class Checklist {
    idd = 1;
    class Controls {
        class Item: RscText { idc = 7; text = "CANOPY"; x = 0; y = 0.3; w = 1; h = 0.3; sizeEx = 0.2; colorBackground[] = {0, 0, 0, 0.5}; };
    };
};

class AFL_Medicalsim_Presets {
    class Cut { wounds[] = {{0}, {2}, {0}, {0}, {3}, {0}}; };
};
