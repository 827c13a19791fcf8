class CfgPatches { class from_mod { requiredAddons[] = {}; }; };
class FromMod { type = line; width = 12; points[] = {{{0.1, 0.2}, 1}, {{0.1, 0.8}, 1}}; };
