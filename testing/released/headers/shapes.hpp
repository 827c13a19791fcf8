#define BAR(name,y) class name { type = line; width = 12; points[] = {{{0.2, y}, 1}, {{0.8, y}, 1}}; }
#define AT(x,y) align = right; pos[] = {{x, y}, 1}; right[] = {{x + 0.1, y}, 1}; down[] = {{x, y + 0.1}, 1}
