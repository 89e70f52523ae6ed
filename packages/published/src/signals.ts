const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Until the returned function is called, Ctrl+C and its like do not end the process. */
export function catchSignals(listener: (signal: NodeJS.Signals) => void = () => {}): () => void {
  for (const signal of SIGNALS) process.on(signal, listener)
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener)
  }
}

/** Ctrl+C aborts the work, and ends the process only once the work has cleaned up. */
export async function runInterruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  let received: NodeJS.Signals | undefined
  const release = catchSignals((signal) => {
    received = signal
    controller.abort()
  })
  try {
    return await work(controller.signal)
  } finally {
    release()
    // Another listener has heard the signal too, and decides what follows.
    if (received && !process.listenerCount(received)) process.kill(process.pid, received)
  }
}
