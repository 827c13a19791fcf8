import { notify, notifyOfError } from './toasts.tsx';

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify('Copied.');
  } catch {
    notifyOfError('The browser does not let this page use the clipboard.');
  }
}
