import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, type Result } from '@samm/core/diagnostics/result.ts'
import type { EmitterModule } from '@samm/core/emit/definition.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { decode } from '@samm/core/parse/decode.ts'
import type { ConfiguredEmitter } from './configured.ts'
import { guard, runEmitter } from './run.ts'

/** An emitter that serves `aspect:<Name>/<suffix>`. */
export interface ModuleEmitter extends ConfiguredEmitter {
  readonly suffix: string
  readonly module: EmitterModule
}

function toCode({ content }: EmitterModule, file: OutputFile): string {
  const { text } = decode(file.content)
  if (content === 'code') return text
  if (content === 'text') return `export default ${JSON.stringify(text)}\n`
  // In an object literal, a key `__proto__` would set the prototype.
  const compact = JSON.stringify(JSON.parse(text))
  return `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(compact)})\n`
}

/** The JavaScript of the emitter's module. */
export async function emitModule(emitter: ModuleEmitter, aspect: Aspect): Promise<Result<string>> {
  const { definition, module } = emitter
  const options = { ...emitter.options, ...module.options }
  const emitted = await runEmitter({ ...emitter, options }, aspect)
  return emitted.flatMapAsync(async ([file]) => {
    if (file) return guard(definition, () => toCode(module, file))
    const message = 'There is no file for this Aspect, and so no module.'
    return failure([diagnostic('emitter-error', { emitter: definition.name, message })])
  })
}

const DEFAULT_TYPES = { json: 'Record<string, unknown>', text: 'string', code: 'unknown' }

/** The type of the default export, for a module without `declarations`. */
export const defaultTypeOf = ({ module }: ModuleEmitter, types: string): string =>
  module.type?.(types) ?? DEFAULT_TYPES[module.content]
