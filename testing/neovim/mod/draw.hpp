class Wings {
    type = "line";
    /* größer */ widht = THICK;
    points[] = {{Nose, 1}, {Nose, {0.1, 0}, 1}};
};
