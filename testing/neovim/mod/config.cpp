#define THICK (2 * 3)

class CfgVehicles {
    class Jet {
        class MFD {
            class HUD {
                class Bones {
                    class Nose {
                        type = "fixed";
                        pos[] = {0.5, 0.5};
                    };
                };
                class Draw {
                    #include "draw.hpp"
                };
            };
        };
    };
};
