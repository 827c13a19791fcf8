import { childOf, readToml, type TomlNode, tomlPair } from '@boresight/workspace/toml';
import { NEW_PROJECT_FILE, withTable } from './project-file-text.ts';

/** One `[[eye]]` of `boresight.toml`. */
export interface WrittenEye {
  readonly vehicle: string;
  readonly seat: string;
  /** In metres from the model's origin. */
  readonly position: readonly [right: number, forward: number, up: number];
}

/** The project file with the seat's eye changed or added. The rest stays to the letter. */
export function withEye(text: string | undefined, { vehicle, seat, position }: WrittenEye): string {
  const before = text ?? NEW_PROJECT_FILE;
  const says = (eye: TomlNode, key: string, wanted: string, usual = ''): boolean =>
    String(childOf(eye, key)?.value ?? usual).toLowerCase() === wanted.toLowerCase();
  const last = eyesIn(before, 'boresight.toml has a fault. Mend that first.').findLast((eye) =>
    says(eye, 'vehicle', vehicle),
  );
  const isOwn = last && says(last, 'seat', seat, 'driver') && !childOf(last, 'from');
  const parts = isOwn ? childOf(last, 'position')?.value : undefined;
  if (Array.isArray(parts) && parts.length === position.length) {
    const replaced = (edited: string, { range }: TomlNode, at: number): string =>
      edited.slice(0, range[0]) + position[at] + edited.slice(range[1]);
    return parts.reduceRight(replaced, before);
  }

  // A later entry wins, so one that was measured from a memory point is kept.
  const lines = [tomlPair('vehicle', vehicle), tomlPair('seat', seat), `position = [${position.join(', ')}]`];
  const after = withTable(before, `[[eye]]\n${lines.join('\n')}\n`);
  eyesIn(after, 'boresight.toml writes its eyes inline, so one cannot be added. Use [[eye]] tables.');
  return after;
}

function eyesIn(text: string, faultMessage: string): TomlNode[] {
  const root = readToml(text.replace(/^\ufeff/, ' '), () => {
    throw new Error(faultMessage);
  });
  const eyes = childOf(root, 'eye')?.value;
  return Array.isArray(eyes) ? eyes : [];
}
