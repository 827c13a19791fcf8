/** A config whose one display is filled with a colour, such as `1, 0, 0`. */
export const filledDisplay = (rgb: string): string => `class CfgVehicles { class Jet { class MFD { class HUD {
  color[] = {1, 1, 1, 1};
  class Bones {};
  class Draw {
    color[] = {${rgb}, 1};
    class Fill { type = "polygon"; points[] = {{{{0, 0}, 1}, {{1, 0}, 1}, {{1, 1}, 1}, {{0, 1}, 1}}}; };
  };
}; }; }; };
`;
