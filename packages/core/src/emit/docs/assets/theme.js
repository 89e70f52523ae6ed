const root = document.documentElement
const button = document.querySelector('.theme')
const system = matchMedia('(prefers-color-scheme: dark)')
const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches)
const showState = () => button.setAttribute('aria-pressed', isDark())

function withStorage(use) {
  try {
    return use(localStorage)
  } catch {
    // Sandboxed frames have no storage. The choice then lasts for this page.
    return undefined
  }
}

const stored = withStorage((storage) => storage.getItem('samm-theme'))
if (stored) root.dataset.theme = stored
root.classList.add('has-scripts')
showState()

system.addEventListener('change', showState)
button.addEventListener('click', () => {
  root.dataset.theme = isDark() ? 'light' : 'dark'
  withStorage((storage) => storage.setItem('samm-theme', root.dataset.theme))
  showState()
})
