import { computed, signal } from '@preact/signals';
import { contents } from '../project/project.ts';
import { view } from '../state/view.ts';

/** By the view's word, else by the flags and the project file. */
export const runsScripts = computed(
  () => contents.value?.mayRunScripts === true && (view.scripts.value ?? contents.value.wantsScripts),
);

/** That of the last frame. The worker believes the page's time only while this is its own. */
export const runRevision = signal<number | undefined>(undefined);

/** Rises when the page has changed the run, so that a new frame is asked for. */
export const runChanges = signal(0);
