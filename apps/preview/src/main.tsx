import { render } from 'preact';
import { App } from './app/app.tsx';
import { keepDocumentsWithProject } from './code/documents.ts';
import { openAtStart } from './project/opening.ts';
import { takeKeyFromUrl } from './remote/disk-folders.ts';
import { keepShownInView } from './state/shown.ts';
import { keepViewInUrl } from './state/view.ts';
import { notifyOfError } from './ui/toasts.tsx';

// Whatever a click starts may fail, and must not do so in silence.
addEventListener('unhandledrejection', ({ reason }) => notifyOfError(reason));

takeKeyFromUrl();
keepShownInView();
keepViewInUrl();
keepDocumentsWithProject();
render(<App />, document.getElementById('app')!);
void openAtStart();
