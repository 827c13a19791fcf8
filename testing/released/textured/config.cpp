class CfgFontFamilies {
  class Blocks { fonts[] = {"\textured\blocks"}; };
};

class CfgVehicles {
  class Kite {
    class MFD {
      class Panel {
        font = "Blocks";
        class Bones {};
        class Draw {
          color[] = {0, 1, 0};
          alpha = 1;
          class Lamp { type = polygon; texture = "\textured\lamp.paa"; points[] = {{{{0.1, 0.1}, 1}, {{0.5, 0.1}, 1}, {{0.5, 0.5}, 1}, {{0.1, 0.5}, 1}}}; };
          class Label { type = text; source = static; text = "I_I"; align = right; pos[] = {{0.1, 0.6}, 1}; right[] = {{0.4, 0.6}, 1}; down[] = {{0.1, 0.9}, 1}; };
        };
      };
    };
  };
};

class RscPicture;
class Card {
  idd = 1;
  class Controls {
    class Badge: RscPicture { text = "\textured\badge.paa"; colorText[] = {1, 0.5, 1, 0.8}; x = 0; y = 0; w = 1; h = 1; };
  };
};
