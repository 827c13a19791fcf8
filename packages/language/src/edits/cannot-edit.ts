/** Says, in a sentence for the user, why the text is best left as it is. */
export class CannotEdit extends Error {}

/** The text in question is written by a macro call that writes more besides. */
export class PartOfCall extends CannotEdit {}
