/** The result of a function that may only act, and so return nothing. SQF then gets nil. */
// biome-ignore lint/suspicious/noConfusingVoidType: with `undefined`, each such function would need a return statement.
export type OrNothing<Result> = Result | void;
