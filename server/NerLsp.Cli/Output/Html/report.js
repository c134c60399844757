const filters = document.getElementById('filters');
const folded = (text) => text.normalize().toLowerCase();
const rows = [...document.querySelectorAll('#findings > li')].map((element) => ({ element, text: folded(element.textContent) }));

function applyFilters() {
  const { code, type, least, words } = Object.fromEntries(new FormData(filters));
  for (const { element, text } of rows) {
    const { dataset } = element;
    element.hidden = !((!code || dataset.code === code) && (!type || dataset.types.split('\t').includes(type))
      && Number(dataset.confidence) >= Number(least) && text.includes(folded(words)));
  }
  document.getElementById('count').textContent = `${rows.filter((row) => !row.element.hidden).length} of ${rows.length} shown`;
}

// A row keeps its rank when others are hidden.
rows.forEach((row, index) => { row.element.value = index + 1; });
filters.addEventListener('input', applyFilters);
filters.addEventListener('submit', (event) => event.preventDefault());
applyFilters();
