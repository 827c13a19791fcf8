/** Does the work when first asked, and gives that result from then on. */
export function once<Value>(work: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => {
    result ??= { value: work() };
    return result.value;
  };
}
