/** Says, in a sentence for the user, why the text is best left as it is. */
export class CannotEdit extends Error {}
