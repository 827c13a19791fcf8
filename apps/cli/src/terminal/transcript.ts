/** Something that a command printed or wrote. */
export type Output =
  | { readonly kind: 'result' | 'remark'; readonly text: string }
  | { readonly kind: 'file'; readonly path: string; readonly content: string | Uint8Array };

let listener: ((output: Output) => void) | undefined;

export const noteOutput = (output: Output): void => listener?.(output);

/** Tells of all that the work prints and writes, in order. */
export async function withTranscript(
  onOutput: (output: Output) => void,
  work: () => Promise<void>,
): Promise<void> {
  listener = onOutput;
  try {
    await work();
  } finally {
    listener = undefined;
  }
}
