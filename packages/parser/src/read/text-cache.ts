import type { ConfigClass, StringValue } from '@boresight/config';

/**
 * Macros write the same text over and over, so `read` runs once for each text in a config.
 * Its result may not depend on where the value stands.
 */
export function cachedByText<Result>(read: (value: StringValue, config: ConfigClass) => Result): typeof read {
  // Each config has its own map of enum constants, which every class leads to.
  const resultsByConfig = new WeakMap<ConfigClass['enums'], Map<string, Result>>();
  return (value, config) => {
    let results = resultsByConfig.get(config.enums);
    if (!results) {
      results = new Map();
      resultsByConfig.set(config.enums, results);
    }
    let result = results.get(value.value);
    if (result === undefined) {
      result = read(value, config);
      results.set(value.value, result);
    }
    return result;
  };
}
