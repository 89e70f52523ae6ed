import { defineAction, outputFlag } from './action.ts'
import { generate } from './generate.ts'

export const toJsonLd = defineAction({
  summary: "The triples of the model's file, as JSON-LD",
  flags: { output: outputFlag },
  async run(model, flags) {
    const { emitJsonLd } = await import('@samm/core/emit/jsonld/index.ts')
    return generate(model, flags, emitJsonLd)
  },
})

export const toContext = defineAction({
  summary: 'A JSON-LD context for payloads',
  flags: { output: outputFlag },
  async run(model, flags) {
    const { emitContext } = await import('@samm/core/emit/context/index.ts')
    return generate(model, flags, emitContext)
  },
})
