import { parseConfig } from '@boresight/config';
import { writeBinarisedConfig } from '@boresight/formats/testing';

export function binarise(text: string): Uint8Array {
  const { statements, enums } = parseConfig(text);
  return writeBinarisedConfig(statements, enums);
}
