// Each display is named after the type of its bone B, which carries a flag: the flag shows a turn as well as a move.
// The dim cross marks the middle.
#define MIDDLE \
    class Middle { \
        color[] = {0.1, 0.1, 0.1}; \
        class Cross { type = "line"; width = 5; points[] = {AT(0,0.5), AT(1,0.5), {}, AT(0.5,0), AT(0.5,1)}; }; \
    }
#define STEP(x,y) {B, {x, y}, 1}
#define CARRIES_FLAG \
    class Draw { MIDDLE; class Flag { type = "line"; width = 8; points[] = {STEP(0,0), STEP(0,0.2), STEP(0.1,0.15), STEP(0,0.1)}; }; }

class fixed {
    GLASS(fixed);
    class Bones { class B { type = "fixed"; pos[] = {0.25, 0.6}; }; };
    CARRIES_FLAG;
};
class linear {
    GLASS(linear);
    class Bones { class B { type = "linear"; source = "speed"; min = 0; max = 300; maxPos[] = {0.1, 0.1}; minPos[] = {0.8, 0.7}; }; };
    CARRIES_FLAG;
};
class rotational {
    GLASS(rotational);
    class Bones { class B { type = "rotational"; source = "speed"; min = 0; max = 360; center[] = {0.5, 0.5}; minAngle = 0; maxAngle = 360; }; };
    CARRIES_FLAG;
};
class vector {
    GLASS(vector);
    class Bones { class B { type = "vector"; source = "velocity"; OPTICS; }; };
    CARRIES_FLAG;
};
class turret {
    GLASS(turret);
    class Bones { class B { type = "turret"; OPTICS; }; };
    CARRIES_FLAG;
};
class turretToView {
    helmetMountedDisplay = 1;
    class Bones { class B { type = "turretToView"; OPTICS; }; };
    CARRIES_FLAG;
};
class horizon {
    GLASS(horizon);
    class Bones { class B { type = "horizon"; angle = -10; OPTICS; }; };
    CARRIES_FLAG;
};
class ils {
    GLASS(ils);
    class Bones { class B { type = "ils"; pos0[] = {0.5, 0.5}; pos3[] = {0.7, 0.7}; }; };
    CARRIES_FLAG;
};
// These two act on the point so far: the ends of a diagonal are kept in the box, and far corners in the circle.
class limit {
    GLASS(limit);
    class Bones { class B { type = "limit"; limits[] = {0.2, 0.3, 0.7, 0.9}; }; };
    class Draw { MIDDLE; class Cut { type = "line"; width = 8; points[] = {{{0, 0}, 1, B, 1}, {{1, 1}, 1, B, 1}}; }; };
};
#define WITHIN(x,y) {{x, y}, 1, B, 1, {0.5, 0.5}, 1}
class normalizedOrSmaller {
    GLASS(normalizedOrSmaller);
    class Bones { class B { type = "normalizedOrSmaller"; limit = 0.3; }; };
    class Draw { MIDDLE; class Cut { type = "line"; width = 8; points[] = {WITHIN(-1,-1), WITHIN(1,-1), WITHIN(1,1), WITHIN(-0.1,0.1)}; }; };
};
