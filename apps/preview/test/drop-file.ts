import type { Page } from 'playwright-core';

/** As from the system's file manager, at a place in the window. */
export async function dropFile(
  page: Page,
  name: string,
  text: string,
  { x, y }: { x: number; y: number },
): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const carried = new DataTransfer();
      carried.items.add(new File([file.text], file.name));
      return carried;
    },
    { name, text },
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer, clientX: x, clientY: y });
}
