import type { ComponentChildren, JSX } from 'preact';
import type { Document } from './document.ts';

/** What stands between a document and the disk, with the ways out. */
export function Notice({ document, onClose }: { document: Document; onClose(): void }): JSX.Element | null {
  const outside = document.outside.value;
  const fault = document.fault.value;

  if (outside && outside.version === undefined) {
    const discard = (): void => {
      document.revert();
      onClose();
    };
    return (
      <Banner text={`${document.name} was deleted or moved outside the preview.`}>
        <Choice label="Close it" onClick={discard} />
        <Choice label="Save it again" onClick={() => document.overwrite()} />
      </Banner>
    );
  }
  if (outside) {
    return (
      <Banner text={`${document.name} was changed outside the preview. Red is on disk, and green is yours.`}>
        <Choice label="Take the disk’s" onClick={() => document.revert()} />
        <Choice label="Overwrite with mine" onClick={() => document.overwrite()} />
      </Banner>
    );
  }
  if (!fault) return null;
  return (
    <Banner text={`Not saved. ${fault}`}>
      <Choice label="Download a copy" onClick={() => document.download()} />
    </Banner>
  );
}

function Banner({ text, children }: { text: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="editor-notice" role="alert">
      <p>{text}</p>
      {children}
    </div>
  );
}

function Choice({ label, onClick }: { label: string; onClick(): unknown }): JSX.Element {
  return (
    <button type="button" class="button" onClick={onClick}>
      {label}
    </button>
  );
}
