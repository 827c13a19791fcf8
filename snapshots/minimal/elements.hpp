// Each display is named after the type of element that it draws.
#define SQUARE(x,y,side) {{AT(x,y), AT(x+side,y), AT(x+side,y+side), AT(x,y+side)}}
#define RULE(name,kind,y) class name { type = "line"; lineType = kind; width = 8; points[] = {AT(0.1,y), AT(0.9,y)}; }
#define LINE_AT(y) pos[] = AT(0.5,y); right[] = AT(0.66,y); down[] = AT(0.5,y+0.16)

class group {
    GLASS(group);
    class Bones {};
    class Draw {
        class Clipped {
            color[] = {1, 0.3, 0}; clipTL[] = {0.1, 0.1}; clipBR[] = {0.6, 0.5};
            class Fill { type = "polygon"; points[] = SQUARE(0,0,1); };
        };
        class Faint { alpha = 0.3; class Fill { type = "polygon"; points[] = SQUARE(0.4,0.3,0.5); }; };
        class OnCondition { condition = "user0"; class Fill { type = "polygon"; points[] = SQUARE(0.1,0.7,0.2); }; };
    };
};
class line {
    GLASS(line);
    class Bones {};
    class Draw {
        RULE(Solid,0,0.1); RULE(Dotted,1,0.2); RULE(Dashed,2,0.3); RULE(DotDashed,3,0.4);
        class Strokes { type = "line"; width = 30; points[] = {AT(0.1,0.9), AT(0.3,0.55), AT(0.5,0.9), {}, AT(0.7,0.55), AT(0.9,0.9)}; };
    };
};
class text {
    GLASS(text);
    class Bones {};
    class Draw {
        class Left { type = "text"; source = "static"; text = "left"; align = "left"; LINE_AT(0.05); };
        class Centre { type = "text"; source = "static"; text = "center"; align = "center"; LINE_AT(0.22); };
        class Right { type = "text"; source = "static"; text = "right"; align = "right"; LINE_AT(0.39); };
        class Number { type = "text"; source = "fuel"; sourceScale = 10; sourcePrecision = 2; sourceLength = 6; LINE_AT(0.56); };
        class Slanted { type = "text"; source = "static"; text = "slant"; pos[] = AT(0.5,0.76); right[] = AT(0.66,0.72); down[] = AT(0.45,0.92); };
    };
};
class polygon {
    GLASS(polygon);
    class Bones {};
    class Draw {
        class Faces { type = "polygon"; points[] = {{AT(0.1,0.4), AT(0.3,0.1), AT(0.5,0.4)}, {AT(0.6,0.1), AT(0.9,0.2), AT(0.8,0.5), AT(0.6,0.4)}}; };
        class Textured { type = "polygon"; texture = "#(argb,8,8,3)color(1,1,1,0.25)"; points[] = SQUARE(0.3,0.55,0.35); };
    };
};
class scale {
    GLASS(scale);
    class Bones {};
    class Draw {
        class Tape {
            type = "scale"; source = "speed"; width = 8;
            top = 0.9; center = 0.5; bottom = 0.1; step = 10; stepSize = 0.08; majorLineEach = 2; numberEach = 2;
            lineXleft = 0.3; lineYright = 0.4; lineXleftMajor = 0.2; lineYrightMajor = 0.4;
            align = "right"; pos[] = {0.45, 0.84}; right[] = {0.57, 0.84}; down[] = {0.45, 0.96};
        };
    };
};
class pylonIcon {
    GLASS(pylonIcon);
    class Bones {};
    class Draw { class Icon { type = "pylonIcon"; pylon = 1; name = "icon"; pos[] = AT(0.5,0.4); }; };
};
class radar {
    GLASS(radar);
    class Bones {};
    class Draw { class Contacts { type = "radar"; OPTICS; width = 8; points[] = TRIANGLE; }; };
};
class radarToView {
    helmetMountedDisplay = 1;
    class Bones {};
    class Draw { class Contacts { type = "radarToView"; OPTICS; width = 8; points[] = TRIANGLE; }; };
};
class sensor {
    GLASS(sensor);
    class Bones {};
    class Draw {
        class Contacts {
            type = "sensor"; pos[] = AT(0.05,0.05); down[] = AT(0.95,0.95); range = 8000; sensorLineWidth = 5;
            class target { class Mark { type = "line"; width = 8; points[] = TRIANGLE; }; };
        };
    };
};
