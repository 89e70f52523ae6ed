const STEP = 1.3
const LARGEST = 3
const DRAG_DISTANCE = 4

/** The frame scrolls, with or without scripts. Moving the diagram is scrolling it, and zooming is setting its width. */
function enliven(viewer) {
  const frame = viewer.querySelector('.frame')
  const picture = frame.querySelector('svg')
  const { width, height } = picture.viewBox.baseVal
  const scale = () => picture.getBoundingClientRect().width / width
  const fitting = () => Math.min(frame.clientWidth / width, frame.clientHeight / height)

  /** The spot under `point`, or else the middle of the frame, stays where it is. */
  function zoomTo(wanted, point) {
    const bounds = frame.getBoundingClientRect()
    const { clientX = bounds.left + bounds.width / 2, clientY = bounds.top + bounds.height / 2 } = point ?? {}
    if (!document.fullscreenElement) frame.style.height ||= `${bounds.height}px`
    const before = picture.getBoundingClientRect()
    picture.style.width = `${width * Math.max(Math.min(fitting(), 0.5), Math.min(wanted, LARGEST))}px`
    const after = picture.getBoundingClientRect()
    frame.scrollBy(
      after.left + ((clientX - before.left) / before.width) * after.width - clientX,
      after.top + ((clientY - before.top) / before.height) * after.height - clientY,
    )
  }

  function showAspect() {
    const [box, bounds] = [picture.querySelector('.aspect').getBoundingClientRect(), frame.getBoundingClientRect()]
    frame.scrollBy(0, box.top - bounds.top - Math.max(0, (bounds.height - box.height) / 2))
  }

  const actions = {
    in: () => zoomTo(scale() * STEP),
    out: () => zoomTo(scale() / STEP),
    fit: () => zoomTo(Math.min(fitting(), 1.5)),
    screen: () => (document.fullscreenElement ? document.exitFullscreen() : viewer.requestFullscreen()),
  }
  for (const button of viewer.querySelectorAll('button')) button.addEventListener('click', actions[button.value])
  viewer.querySelector('[value="screen"]').hidden = !document.fullscreenEnabled

  frame.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    if (!ctrlKey && !metaKey) actions[{ '+': 'in', '=': 'in', '-': 'out', 0: 'fit' }[key]]?.()
  })
  // Pinching a touchpad arrives as a wheel with Ctrl.
  frame.addEventListener('wheel', (event) => {
    if (!event.ctrlKey && !event.metaKey) return
    event.preventDefault()
    zoomTo(scale() * STEP ** Math.max(-1, Math.min(1, -event.deltaY / 40)), event)
  }, { passive: false })

  let last
  let dragged = false
  frame.addEventListener('dragstart', (event) => event.preventDefault())
  frame.addEventListener('pointerdown', (event) => {
    last = event.pointerType === 'mouse' && event.button === 0 ? event : undefined
    dragged = false
    frame.focus({ preventScroll: true })
  })
  addEventListener('pointerup', () => (last = undefined))
  addEventListener('pointermove', (event) => {
    if (!last) return
    const [x, y] = [last.clientX - event.clientX, last.clientY - event.clientY]
    if (!dragged && Math.hypot(x, y) < DRAG_DISTANCE) return
    dragged = true
    frame.scrollBy(x, y)
    last = event
  })
  frame.addEventListener('click', async (event) => {
    const link = event.target.closest('a')
    if (dragged) return event.preventDefault()
    if (!link || !document.fullscreenElement) return
    await document.exitFullscreen()
    document.querySelector(':target')?.scrollIntoView()
  })

  showAspect()
}

document.querySelectorAll('.viewer').forEach(enliven)
