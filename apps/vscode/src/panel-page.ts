import { randomUUID } from 'node:crypto';

const inAttribute = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** A frame round the preview, which passes messages both ways and adds nothing. */
export function panelPage(address: URL): string {
  const nonce = randomUUID();
  const policy = `default-src 'none'; frame-src ${address.origin}; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;
  return `<!doctype html>
<html lang="en">
<head>
  <meta http-equiv="Content-Security-Policy" content="${inAttribute(policy)}">
  <style nonce="${nonce}">iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0; }</style>
</head>
<body>
  <iframe title="Boresight" src="${inAttribute(address.href)}" allow="clipboard-write"></iframe>
  <script nonce="${nonce}">
    const editor = acquireVsCodeApi();
    const frame = document.querySelector('iframe');
    const previewOrigin = new URL(frame.src).origin;
    addEventListener('message', ({ source, origin, data }) => {
      if (source === frame.contentWindow) {
        if (origin === previewOrigin) editor.postMessage(data);
      } else if (origin === window.origin) frame.contentWindow.postMessage(data, previewOrigin);
    });
  </script>
</body>
</html>`;
}
