class CfgPatches { class from_preset { requiredAddons[] = {}; }; };
class FromPreset { type = line; width = 12; points[] = {{{0.95, 0.2}, 1}, {{0.95, 0.8}, 1}}; };
