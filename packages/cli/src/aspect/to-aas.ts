import type { AasOptions } from '@samm/aas/export/options.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { UsageError } from '../command.ts'
import { defineAction, outputFlag } from './action.ts'
import { readFlagFile } from './files.ts'
import { generate } from './generate.ts'

const FORMATS = ['xml', 'json', 'aasx'] as const

async function readData(path: string | undefined): Promise<AasOptions['data']> {
  const text = await readFlagFile('--aspect-data', path)
  if (text === undefined) return undefined
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (error) {
    throw new UsageError(
      `The file ${path} of --aspect-data is not JSON: ${(error as Error).message}`,
    )
  }
  if (!isRecord(data))
    throw new UsageError(
      `The file ${path} of --aspect-data must hold one payload, which is an object.`,
    )
  // The text has all the digits of each number.
  return text
}

export const toAas = defineAction({
  summary: 'An Asset Administration Shell submodel template',
  flags: {
    output: outputFlag,
    format: { names: ['--format', '-f'], value: 'FORMAT', help: 'xml, json or aasx. Default: xml' },
    data: {
      names: ['--aspect-data', '-a'],
      value: 'FILE',
      help: 'A JSON payload. With it, the submodel is an instance',
    },
  },
  async run(model, flags) {
    const wanted = flags.format?.toLowerCase() ?? 'xml'
    const format = FORMATS.find((each) => each === wanted)
    if (!format)
      throw new UsageError(`--format must be xml, json or aasx, but is "${flags.format}".`)
    const data = await readData(flags.data)
    const { emitAas } = await import('@samm/aas/export/index.ts')
    return generate(model, { ...flags, inputs: [flags.data] }, (aspect) =>
      emitAas(aspect, { format, data }),
    )
  },
})
