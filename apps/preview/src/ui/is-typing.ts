const TEXT_FIELDS = 'input:not([type=range], [type=checkbox]), textarea, select, [contenteditable], dialog';

/** Whether the key belongs to a field or a dialog, rather than to the app's shortcuts. */
export const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.closest(TEXT_FIELDS) !== null;
