export const EXIT_FINDINGS = 1;
export const EXIT_COULD_NOT_RUN = 2;
