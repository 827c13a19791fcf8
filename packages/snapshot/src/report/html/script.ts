/** Runs in the report's page. It reads only the page, so no text of a user's is ever part of it. */
export const SCRIPT = `
const controls = document.querySelector('nav form').elements;

function refresh() {
  document.body.dataset.view = controls.view.value;
  document.body.classList.toggle('zoomed', controls.zoom.checked);
  const outcomes = [...document.querySelectorAll('[name=outcome]:checked')].map((box) => box.value);
  const words = controls.search.value.toLowerCase().split(/\\s+/);
  const entries = [...document.querySelectorAll('main [data-outcome]')];
  for (const entry of entries) {
    const text = entry.textContent.toLowerCase();
    entry.hidden = !outcomes.includes(entry.dataset.outcome) || !words.every((word) => text.includes(word));
  }
  document.querySelector('#nothing').hidden = entries.some((entry) => !entry.hidden);
}

addEventListener('submit', (event) => event.preventDefault());
addEventListener('input', ({ target }) => {
  if (target.matches('.slider')) target.parentElement.style.setProperty('--split', target.value + '%');
  else refresh();
});
addEventListener('click', async ({ target }) => {
  if (!target.matches('.accept button')) return;
  const command = target.nextElementSibling;
  getSelection().selectAllChildren(command);
  await navigator.clipboard.writeText(command.textContent);
  target.textContent = 'Copied';
  setTimeout(() => (target.textContent = 'Copy'), 1500);
});
refresh();
`;
