type Choice = Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>;

/** Opens the system's file dialog. Gives no files if the user cancels it. */
export function chooseFiles(choice: Choice): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...choice });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}
