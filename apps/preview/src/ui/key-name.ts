/** As the help writes it: `G`, `Space`, `Ctrl+Shift+Z`. */
export function keyName({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const name = key === ' ' ? 'Space' : key.charAt(0).toUpperCase() + key.slice(1);
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}${name}` : name;
}
