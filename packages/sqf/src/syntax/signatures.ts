import namesByResult from './signatures.json';

/** What a command returns with no operand, one and two: a type such as `Number`, or nothing where it has no such form. */
export type Signature = (string | undefined)[];

let signatures: Map<string, Signature> | undefined;

/** Of any command of the game, by its name in lower case. Without this, `a b c` could not be parsed. */
export function signatureOf(name: string): Readonly<Signature> | undefined {
  signatures ??= readSignatures();
  return signatures.get(name);
}

function readSignatures(): Map<string, Signature> {
  const found = new Map<string, Signature>();
  for (const [operandCount, groups] of namesByResult.entries()) {
    for (const [result, names] of Object.entries(groups) as [string, string][]) {
      for (const name of names.toLowerCase().split(' ')) {
        const signature = found.get(name) ?? [];
        signature[operandCount] = result;
        found.set(name, signature);
      }
    }
  }
  return found;
}
