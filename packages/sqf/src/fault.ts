/** Ends a script. It is no `Error`: many of a config's strings are names and not code, and a stack trace is costly. */
export class SqfFault {
  constructor(readonly message: string) {}
}

/** Text that does not parse. */
export class MalformedCode extends SqfFault {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** A script has asked for more than its `Limits` allow. */
export class LimitReached extends SqfFault {}
