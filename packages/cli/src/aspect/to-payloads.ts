import { jsonText } from '@samm/core/emit/emitter.ts'
import { parseExactJson } from '@samm/core/payload/exact-json.ts'
import { payloadOf } from '@samm/core/payload/payload.ts'
import { UsageError } from '../command.ts'
import { defineAction, languageFlag, outputFlag } from './action.ts'
import { generate } from './generate.ts'
import { withTypeAttributes } from './type-attribute.ts'

export const toSchema = defineAction({
  summary: 'The JSON Schema of the payload',
  flags: { output: outputFlag, language: languageFlag },
  async run(model, flags) {
    const { emitSchema } = await import('@samm/core/emit/schema/index.ts')
    return generate(model, flags, emitSchema)
  },
})

export const toJson = defineAction({
  summary: 'A sample payload',
  flags: {
    output: outputFlag,
    typeAttribute: {
      names: ['--add-type-attribute', '-ta'],
      help: 'Add "@type" to the values of Entities that extend another',
    },
    complete: {
      names: ['--fail-on-empty-example-value'],
      help: 'Fail where no value fits an optional Property',
    },
  },
  run: (model, flags) =>
    generate(model, flags, async (aspect) => {
      const { emitSample } = await import('@samm/core/emit/sample/index.ts')
      const { files, diagnostics } = emitSample(aspect)
      const typed = (json: string): string =>
        jsonText(withTypeAttributes(parseExactJson(json), payloadOf(aspect).root))
      return {
        files: flags.typeAttribute
          ? files.map(({ path, content }) => ({ path, content: typed(content as string) }))
          : files,
        diagnostics: flags.complete
          ? diagnostics.map((each) => ({ ...each, severity: 'error' }))
          : diagnostics,
      }
    }),
})

const INSTEAD_OF_MACROS =
  'For a header in each file, use "sammc build" with the option emit.types.fileHeader.'

export const toTypeScript = defineAction({
  summary: 'TypeScript types with the static meta class',
  flags: {
    output: outputFlag,
    folder: {
      names: ['--output-directory', '-d'],
      value: 'DIR',
      help: 'Write <Name>.ts into this folder',
    },
    language: languageFlag,
    static: { names: ['--static', '-s'], help: 'Changes nothing: the meta class is always there' },
  },
  lacking: [
    { names: ['--template-library-file', '-tlf'], help: INSTEAD_OF_MACROS },
    { names: ['--execute-library-macros', '-elm'], help: INSTEAD_OF_MACROS },
    {
      names: ['--package-name', '-pn'],
      help: 'A module has no package name: choose its folder with --output-directory.',
    },
  ],
  async run(model, { folder, ...flags }) {
    if (folder !== undefined && flags.output !== undefined)
      throw new UsageError('Give --output or --output-directory, but not both.')
    const { emitTypes } = await import('@samm/core/emit/types/index.ts')
    return generate(
      model,
      { ...flags, output: folder ?? flags.output, separateFiles: folder !== undefined },
      emitTypes,
    )
  },
})
