export const STYLE = `
:root { color-scheme: dark; font: 14px/1.5 system-ui, sans-serif; background: #14171b; color: #dde2e8; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; }
header, nav, main { padding: 12px max(16px, 50% - 620px); }
h1 { margin: 8px 0 2px; font-size: 22px; }
header p { margin: 0; color: #9aa5b1; }
code { font: 12.5px/1.5 ui-monospace, Consolas, monospace; overflow-wrap: anywhere; }
button, input[type=search] { font: inherit; color: inherit; background: #242a31; border: 1px solid #3a434d;
  border-radius: 5px; padding: 3px 10px; }
button, label, summary { cursor: pointer; }
nav { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center;
  background: #14171b; border-bottom: 1px solid #2b323a; }
nav fieldset { display: flex; flex-wrap: wrap; gap: 12px; margin: 0; padding: 0; border: 0; }
nav input[type=search] { flex: 1; min-width: 160px; }
[data-outcome=errored] { --tone: #ff7b72; }
[data-outcome=changed] { --tone: #f2b94b; }
[data-outcome=new] { --tone: #6cb6ff; }
[data-outcome=stale] { --tone: #c3a6f5; }
[data-outcome=passed] { --tone: #6fd08c; }
label[data-outcome], .outcome { color: var(--tone); font-weight: 600; }
article { margin: 0 0 16px; padding: 12px 16px; background: #1b2026; border-left: 3px solid var(--tone);
  border-radius: 6px; content-visibility: auto; contain-intrinsic-size: auto 600px; }
h2 { display: inline; margin: 0 8px; font-size: 15px; overflow-wrap: anywhere; }
h3 { display: inline; margin: 0 8px 0 0; font-size: 14px; overflow-wrap: anywhere; }
.cause { margin-bottom: 6px; }
.case { margin-top: 8px; }
section { margin-top: 12px; border-top: 1px solid #2b323a; content-visibility: auto; contain-intrinsic-size: auto 600px; }
.accept { display: flex; gap: 8px; align-items: baseline; }
.accept button { flex: none; padding: 0 8px; font-size: 12px; }
.quiet, .accept code, figcaption, th { color: #9aa5b1; }
table { width: 100%; margin: 8px 0; border-collapse: collapse; }
th, td { padding: 3px 16px 3px 0; text-align: left; vertical-align: top; border-bottom: 1px solid #2b323a; }
th { font-weight: 400; }
details { margin: 12px 0; }
ul { margin: 6px 0; padding-left: 20px; }

.pictures { margin-top: 8px; display: grid; grid-template-columns: 1fr 1fr; gap: 12px; align-items: start; }
figure { margin: 0; min-width: 0; }
.picture { position: relative; width: fit-content; overflow: hidden; }
img { display: block; max-width: 100%; transform-origin: var(--centre, 50% 50%); }
.zoomed .picture img { transform: scale(var(--zoom, 1)); image-rendering: pixelated; }
.region { position: absolute; outline: 1px solid #ff28c8; outline-offset: 6px; }
.zoomed .region, .difference, .slider { display: none; }
body:not([data-view=side]) .comparable .pictures { grid-template-columns: fit-content(100%); }
body:not([data-view=side]) .comparable figure { grid-area: 1 / 1; }
[data-view=slider] .comparable .slider { display: block; width: 100%; margin: 0; }
[data-view=slider] .comparable .after .picture { clip-path: inset(0 0 0 var(--split, 50%)); }
[data-view=slider] .comparable .after .picture::after { content: ''; position: absolute; inset: 0 auto 0 var(--split, 50%);
  border-left: 1px solid #fff; }
[data-view=slider] .comparable .after figcaption, [data-view=blink] .comparable .after figcaption { text-align: right; }
[data-view=blink] .comparable .after { animation: blink 1s step-end infinite; }
[data-view=blink] .comparable .before { animation: blink 1s -0.5s step-end infinite; }
@keyframes blink { 50% { visibility: hidden; } }
[data-view=difference] .comparable .difference { display: block; z-index: 0; }
[data-view=difference] .comparable :is(.before, .after figcaption) { visibility: hidden; }
[data-view=difference] .comparable .after img { filter: grayscale(1) brightness(0.5); }
`;
