import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Bridge } from './bridge.ts'

/** Writes what `emit` asks for below `output`. While a model is broken, the last files stay. */
async function emitArtifacts(bridge: Bridge, output: string): Promise<Diagnostic[]> {
  const { files, diagnostics } = await bridge.artifacts()
  if (diagnostics.some(isError)) return [...diagnostics]
  return [...diagnostics, ...(await bridge.writeArtifacts(output, files))]
}

interface Upkeep {
  /** The folder that the framework publishes. Without one, no artifact is made. */
  readonly output?: string
  readonly isWatching: boolean
  readonly afterReading?: () => void
}

/**
 * Writes the declarations and the artifacts for a framework, whose several bundlers would each
 * write their own. It throws the errors, unless it watches: then it prints them, and goes on.
 */
export async function keepFilesCurrent(bridge: Bridge, upkeep: Upkeep): Promise<void> {
  const { output, isWatching, afterReading } = upkeep

  async function update(): Promise<void> {
    await bridge.refresh()
    afterReading?.()
    const faults = [...(await bridge.writeDeclarations())]
    if (output) faults.push(...(await emitArtifacts(bridge, output)))
    if (isWatching) bridge.reporter.report(faults, console)
    else bridge.reporter.check(faults, console.warn)
  }

  if (isWatching) bridge.keepUpdated(update)
  await update()
}
