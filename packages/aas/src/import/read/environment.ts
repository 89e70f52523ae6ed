import { readFile, stat } from 'node:fs/promises'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { decode } from '@samm/core/parse/decode.ts'
import type { Findings } from '../findings.ts'
import type { AasInput } from '../options.ts'
import { readJson } from './json.ts'
import { recordOf, recordsOf, wordOf, type Raw } from './raw.ts'
import { AAS_LIMITS, refuseSize, unreadable } from './refusal.ts'

export interface Environment {
  /** Never empty. */
  readonly submodels: readonly Raw[]
  readonly conceptDescriptions: readonly Raw[]
}

async function bytesOf(file: string): Promise<Uint8Array> {
  const cannotOpen = ({ code }: NodeJS.ErrnoException): never =>
    unreadable(
      code === 'ENOENT'
        ? 'the file does not exist'
        : code === 'EISDIR'
          ? 'it is a folder'
          : `the file cannot be opened (${code})`,
    )
  if ((await stat(file).catch(cannotOpen)).size > AAS_LIMITS.packageSize)
    refuseSize('it', AAS_LIMITS.packageSize)
  return readFile(file).catch(cannotOpen)
}

async function parse(
  content: string | Uint8Array,
  findings: Findings,
  part?: string,
): Promise<unknown> {
  if (content.length > AAS_LIMITS.textSize) refuseSize('its text', AAS_LIMITS.textSize)
  const { text, encoding } = decode(content)
  if (encoding === 'windows-1252')
    findings.guessed('The text is not UTF-8, and is read as Windows-1252')
  const first = /\S/.exec(text)?.[0]
  if (first === '{' || first === '[' || first === '/') return readJson(text, findings, part)
  if (first === '<') return (await import('./xml.ts')).readXml(text, findings, part)
  return unreadable(`${part ?? 'it'} is ${first ? 'no JSON, XML or zip' : 'empty'}`)
}

/** The format is told by the content, never by the name. */
async function documentsOf(input: AasInput, findings: Findings): Promise<unknown[]> {
  if ('environment' in input) return [input.environment]
  const content =
    'file' in input ? await bytesOf(input.file) : 'text' in input ? input.text : input.bytes
  if (typeof content === 'string' || String.fromCharCode(...content.subarray(0, 2)) !== 'PK')
    return [await parse(content, findings)]
  if (content.length > AAS_LIMITS.packageSize) refuseSize('it', AAS_LIMITS.packageSize)
  const { unpackAasx } = await import('./aasx.ts')
  return Promise.all(
    (await unpackAasx(content, findings)).map(({ name, bytes }) => parse(bytes, findings, name)),
  )
}

const isSubmodel = (raw: Raw): boolean =>
  wordOf(raw.modelType).toLowerCase() === 'submodel' || 'submodelElements' in raw

/** Besides an environment, this takes what an AAS server answers: one submodel, a list, or a page with `result`. */
function submodelsIn(document: unknown): Raw[] {
  const { submodels, result } = recordOf(document)
  return submodels ? recordsOf(submodels) : recordsOf(result ?? document).filter(isSubmodel)
}

export async function readEnvironment(input: AasInput, findings: Findings): Promise<Environment> {
  const documents = await documentsOf(input, findings)
  // A package may hold one environment in both formats.
  const earlier = new Set<string>()
  const submodels = documents.flatMap((document) => {
    const fresh = submodelsIn(document).filter(({ id }) => !wordOf(id) || !earlier.has(wordOf(id)))
    for (const { id } of fresh) earlier.add(wordOf(id))
    return fresh
  })
  if (!submodels.length) unreadable('it has no submodel')
  if (
    submodels.some(
      ({ modelType, identification }) => isRecord(modelType) && isRecord(identification),
    )
  )
    unreadable('it is AAS 2.0 or older')
  return {
    submodels,
    conceptDescriptions: documents.flatMap((document) =>
      recordsOf(recordOf(document).conceptDescriptions),
    ),
  }
}
