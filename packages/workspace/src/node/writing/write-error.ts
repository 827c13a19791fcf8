import { getSystemErrorMap } from 'node:util';
import { InputError } from '@boresight/base';

/** Why something is not to be written. The cause reads on from "Cannot write FILE: ". */
export interface Objection {
  readonly cause: string;
  readonly help?: string;
}

type Verb = 'write' | 'remove';

export const cannot = (verb: Verb, file: string, { cause, help }: Objection): InputError =>
  new InputError(`Cannot ${verb} ${file}: ${cause}.`, { help });

const FILE_IN_THE_WAY = 'a file stands where one of its folders should be';

/** Where the system's own words say too little. */
const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  EBUSY: 'another program has it open',
  EBADF: 'it is not open for writing',
  EEXIST: FILE_IN_THE_WAY,
  ENOTDIR: FILE_IN_THE_WAY,
};

export const causeOf = ({ code = '', errno = 0, message }: NodeJS.ErrnoException): string =>
  CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;

/** The system's errors name a draft or no file at all. This names the one that the user knows. */
export function explained<Result>(verb: Verb, file: string, change: () => Result): Result {
  try {
    return change();
  } catch (error) {
    if (error instanceof Error && 'code' in error) {
      throw cannot(verb, file, { cause: causeOf(error as NodeJS.ErrnoException) });
    }
    throw error;
  }
}
