import { defineAction, languageFlag, outputFlag, type Action } from './action.ts'
import { readFlagFile } from './files.ts'
import { generate } from './generate.ts'

export const toHtml = defineAction({
  summary: 'A page of documentation',
  flags: {
    output: outputFlag,
    language: languageFlag,
    css: { names: ['--css', '-c'], value: 'FILE', help: 'Your own styles' },
  },
  async run(model, flags) {
    const css = await readFlagFile('--css', flags.css)
    const { emitDocs } = await import('@samm/core/emit/docs/index.ts')
    return generate(model, { ...flags, inputs: [flags.css] }, (aspect, common) =>
      emitDocs(aspect, { ...common, css }),
    )
  },
})

export const toDiagram = (format: 'svg' | 'png'): Action =>
  defineAction({
    summary: `A diagram, as ${format.toUpperCase()}`,
    flags: { output: outputFlag, language: languageFlag },
    async run(model, flags) {
      const { emitDiagram } = await import('@samm/core/emit/diagram/index.ts')
      return generate(model, flags, (aspect, common) => emitDiagram(aspect, { ...common, format }))
    },
  })
