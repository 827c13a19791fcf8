// Shows each value that a squad of three gives a layout.
#define SHOW(kind,index) class kind##index { type = text; source = kind; sourceIndex = index; sourcePrecision = 2; align = right; pos[] = {{0, 0}, 1}; right[] = {{0.1, 0}, 1}; down[] = {{0, 0.1}, 1}; }

class Bones {};
class Draw {
    SHOW(user,0); SHOW(user,4); SHOW(user,8); SHOW(user,12); SHOW(user,16); SHOW(user,20);
    SHOW(user,24); SHOW(user,25); SHOW(user,26); SHOW(user,27); SHOW(user,28); SHOW(user,29);
    SHOW(user,30); SHOW(user,31); SHOW(user,32); SHOW(user,48); SHOW(user,49);
    SHOW(userText,0); SHOW(userText,1); SHOW(userText,2); SHOW(userText,8); SHOW(userText,9); SHOW(userText,10);
};
