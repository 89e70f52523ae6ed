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

// The contents mark the section that crosses a line near the top of the window.
const entries = [...document.querySelectorAll('.contents > ul > li > a')]
const observer = new IntersectionObserver((changes) => {
  const current = changes.find(({ isIntersecting }) => isIntersecting)?.target
  if (current) entries.forEach((entry) => (entry.ariaCurrent = entry.getAttribute('href') === `#${current.id}` ? 'location' : null))
}, { rootMargin: '-18% 0px -81% 0px' })
document.querySelectorAll('main > section').forEach((section) => observer.observe(section))
