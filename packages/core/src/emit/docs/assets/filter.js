const input = document.querySelector('.filter input')
const status = document.querySelector('.matches')
const all = (selector) => [...document.querySelectorAll(selector)]
const normal = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

// A card is found by what it says of itself. Its links would make it match the names of all its neighbours.
function termsOf(item) {
  const parts = item.matches('article') ? item.querySelectorAll(':scope > :is(header, .prose, p:not(.urn)), dd > code') : [item.firstElementChild]
  return normal([item.dataset.terms, ...[...parts].map((part) => part.textContent)].join(' '))
}

let items
let folded

function applyFilter() {
  const words = normal(input.value).split(/\s+/).filter(Boolean)
  items ??= all('article, .tree li').map((item) => ({ item, terms: termsOf(item), urn: item.querySelector('.urn')?.textContent }))
  const matches = items.filter(({ terms, urn }) => urn === input.value.trim() || words.every((word) => terms.includes(word)))

  // A match shows what holds it: the rows above it in the tree, and its section.
  const shown = new Set()
  for (const { item } of matches) for (let node = item; node && !shown.has(node); node = node.parentElement) shown.add(node)
  for (const node of all('article, .tree li, main > section')) node.hidden = words.length > 0 && !shown.has(node)
  for (const link of all('.contents a')) link.parentElement.hidden = document.getElementById(link.getAttribute('href').slice(1)).hidden

  const folds = all('.tree details')
  if (words.length) {
    folded ??= new Set(folds.filter((fold) => !fold.open))
    for (const fold of folds) fold.open = shown.has(fold)
  } else if (folded) {
    for (const fold of folds) fold.open = !folded.has(fold)
    folded = undefined
  }
  for (const fold of folds) fold.hidden = words.length > 0 && !shown.has(fold)
  status.textContent = words.length ? `${matches.length || 'No'} ${matches.length === 1 ? 'match' : 'matches'}` : ''
}

function clearFilter() {
  input.value = ''
  applyFilter()
}

/** A link must arrive, even where the filter hides its target. */
function reveal(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)))
  if (!target?.closest('[hidden]')) return
  clearFilter()
  target.scrollIntoView()
}

input.addEventListener('input', () => {
  applyFilter()
  scrollTo(0, 0)
})
addEventListener('hashchange', () => reveal(location.hash))
addEventListener('click', ({ target }) => reveal(target.closest('a[href^="#"]')?.getAttribute('href') ?? ''))
addEventListener('keydown', (event) => {
  if (event.key === 'Escape' && input.value) clearFilter()
  if (event.key !== '/' || event.target === input || event.metaKey || (event.ctrlKey && !event.altKey)) return
  event.preventDefault()
  input.select()
})
