const folds = [...document.querySelectorAll('.tree details')]

for (const button of document.querySelectorAll('.folding button')) {
  button.addEventListener('click', () => folds.forEach((fold) => (fold.open = button.value === 'open')))
}

// Paper cannot be unfolded.
addEventListener('beforeprint', () => {
  const closed = folds.filter((fold) => !fold.open)
  closed.forEach((fold) => (fold.open = true))
  addEventListener('afterprint', () => closed.forEach((fold) => (fold.open = false)), { once: true })
})

for (const button of document.querySelectorAll('.copy')) {
  button.addEventListener('click', async () => {
    const code = button.nextElementSibling
    try {
      await navigator.clipboard.writeText(code.textContent)
      button.textContent = 'Copied'
    } catch {
      // A page that is served without TLS has no clipboard.
      getSelection().selectAllChildren(code)
      button.textContent = 'Selected'
    }
    setTimeout(() => (button.textContent = 'Copy'), 1500)
  })
}

// The contents mark the last section that starts above this distance from the top of the window.
const READING_LINE = 140
const entries = [...document.querySelectorAll('.contents > ul > li > a')]
const sections = [...document.querySelectorAll('main > section')]

function markSection() {
  const current = Math.max(0, sections.findLastIndex((section) => !section.hidden && section.getBoundingClientRect().top < READING_LINE))
  entries.forEach((entry, index) => (entry.ariaCurrent = index === current ? 'location' : null))
}

addEventListener('scroll', markSection, { passive: true })
markSection()
