/** Apart from the schema, so that writing a scenario does not load zod. */
export const SCENARIO_VERSION = 1;
