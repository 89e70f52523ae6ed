import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Emitter, EmitterInput } from '@samm/core/emit/definition.ts'
import { hashOf, reasonOf } from '../disk.ts'

/** The files that an emitter declares as its `inputs`. */
export interface Inputs {
  /** Absolute. They need not exist. */
  readonly paths: readonly string[]
  /** By the path as the emitter gives it. */
  readonly files: ReadonlyMap<string, EmitterInput>
  /** Stands for their contents. It holds no absolute path. */
  readonly hashes: readonly (readonly [path: string, hash: string])[]
  /** They stop only this emitter, and only when it runs. */
  readonly faults: readonly Diagnostic[]
}

export function readInputs(emitter: Emitter, options: object, root: string): Inputs {
  const declared = [...new Set(emitter.inputs?.(options))]
  const files = new Map<string, EmitterInput>()
  const faults: Diagnostic[] = []
  for (const given of declared) {
    const path = resolve(root, given)
    try {
      files.set(given, { path, content: readFileSync(path) })
    } catch (error) {
      const data = { emitter: emitter.name, reason: reasonOf(error) }
      faults.push(diagnostic('unreadable-input', data, { path }))
    }
  }
  const hashes = [...files].map(([given, { content }]) => [given, hashOf(content)] as const)
  return { paths: declared.map((given) => resolve(root, given)), files, hashes, faults }
}
