const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** Leaves room for a folder and an extension within the 260 characters that Windows allows a path. */
const LONGEST_STEM = 100;

/** A readable stem that is legal on every system, and the same for the same name. */
export function fileStem(name: string): string {
  const stem = name
    .replace(/^CfgVehicles\//i, '')
    .replaceAll('/', '.')
    .replace(/[^A-Za-z0-9_.+=-]+/g, '-')
    .replace(/^[.-]+|\.+$/g, '');
  if (stem === '' || stem.length > LONGEST_STEM) return `${stem.slice(0, LONGEST_STEM - 9)}~${hashOf(name)}`;
  return WINDOWS_DEVICE.test(stem) ? `_${stem}` : stem;
}

/** Stems for names that share a folder. Those that Windows would take for one file get a hash each. */
export function fileStems(names: readonly string[]): string[] {
  const stems = names.map(fileStem);
  const uses = new Map<string, number>();
  for (const stem of stems) uses.set(stem.toLowerCase(), (uses.get(stem.toLowerCase()) ?? 0) + 1);
  return stems.map((stem, at) =>
    uses.get(stem.toLowerCase()) === 1 ? stem : `${stem}~${hashOf(names[at]!)}`,
  );
}

/** FNV-1a, in eight hex digits. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
