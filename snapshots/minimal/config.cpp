// Points of its own keep each display from being a layer of the others.
#define GLASS(name) topLeft = #name; topRight = "top_right"; bottomLeft = "bottom_left"
#define OPTICS pos0[] = {0.5, 0.5}; pos10[] = {0.6, 0.6}
#define AT(x,y) {{x, y}, 1}
#define TRIANGLE {AT(0,-0.04), AT(0.03,0.03), AT(-0.03,0.03), AT(0,-0.04)}

class CfgPatches { class minimal { units[] = {}; weapons[] = {}; }; };

class CfgMagazines {
    class Pod {
        count = 7;
        class mfdElements {
            class icon {
                class Bones {};
                class Draw {
                    class Body { type = "line"; width = 8; points[] = TRIANGLE; };
                    class Rounds {
                        type = "text"; source = "pylonAmmo";
                        pos[] = AT(0,0.05); right[] = AT(0.2,0.05); down[] = AT(0,0.25);
                    };
                };
            };
        };
    };
};

class CfgVehicles {
    class Bone { class MFD {
#include "bones.hpp"
    }; };
    // A seat has one helmet, and that of Bone is taken.
    class Bone2 { class MFD {
        class horizonToView {
            helmetMountedDisplay = 1;
            class Bones { class B { type = "horizonToView"; angle = -10; OPTICS; }; };
            CARRIES_FLAG;
        };
    }; };
    class Element { class MFD {
#include "elements.hpp"
    }; };
};
