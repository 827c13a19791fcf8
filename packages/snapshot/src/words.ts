import { InputError } from '@boresight/base';

/** A fault in the user's input, in words. Anything else is a bug of ours, and is thrown on. */
export function faultOf(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return [error.message.replace(/\.?$/, '.'), error.details.help].filter(Boolean).join(' ');
}
