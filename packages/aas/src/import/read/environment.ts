import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { decodeFile } from '@samm/core/parse/decode.ts'
import { AAS_LIMITS } from '../../limits.ts'
import type { Findings } from '../findings.ts'
import type { AasInput } from '../options.ts'
import { throwTooLarge, throwUnreadable } from './errors.ts'
import { readJson } from './json.ts'
import { recordOf, recordsOf, trimmedOf, type Raw } from './raw.ts'

export interface Environment {
  /** Never empty. */
  readonly submodels: readonly Raw[]
  readonly conceptDescriptions: readonly Raw[]
  readonly shellIds: ReadonlySet<string>
}

type Content = string | Uint8Array

/** How a platform with a disk reads a file. It throws the errors of `errors.ts`. */
export type ReadFile = (path: string) => Promise<Uint8Array>

const readNoFile: ReadFile = () =>
  throwUnreadable('unplugin-samm/core reads no files, so pass its bytes')

/** `part` names the text inside an AASX. */
async function parse(content: Content, findings: Findings, part?: string): Promise<unknown> {
  if (content.length > AAS_LIMITS.textSize) throwTooLarge('its text', AAS_LIMITS.textSize)
  const { text, diagnostics } = decodeFile(content, part ?? '')
  findings.addAll(diagnostics)
  const first = /\S/.exec(text)?.[0]
  if (!first) throwUnreadable(`${part ?? 'it'} is empty`)
  if ('{[/'.includes(first)) return readJson(text, findings, part)
  if (first !== '<') throwUnreadable(`${part ?? 'it'} is no JSON, XML or zip`)
  const { readXml } = await import('./xml.ts')
  return readXml(text, findings, part)
}

const isZip = (content: Content): content is Uint8Array =>
  typeof content !== 'string' && String.fromCharCode(...content.subarray(0, 2)) === 'PK'

/** The format is told by the content, never by the name. */
async function parseDocuments(content: Content, findings: Findings): Promise<unknown[]> {
  if (!isZip(content)) return [await parse(content, findings)]
  if (content.length > AAS_LIMITS.packageSize) throwTooLarge('it', AAS_LIMITS.packageSize)
  const { unpackAasx } = await import('./aasx.ts')
  const parts = await unpackAasx(content, findings)
  return Promise.all(parts.map(({ name, bytes }) => parse(bytes, findings, name)))
}

async function readDocuments(
  input: AasInput,
  findings: Findings,
  readFile: ReadFile,
): Promise<unknown[]> {
  if ('environment' in input) return [input.environment]
  if ('file' in input) return parseDocuments(await readFile(input.file), findings)
  return parseDocuments('text' in input ? input.text : input.bytes, findings)
}

const isSubmodel = (raw: Raw): boolean =>
  trimmedOf(raw.modelType).toLowerCase() === 'submodel' || 'submodelElements' in raw

/** Takes an environment, or a server's answer: one submodel, a list, or a page with `result`. */
function submodelsIn(document: unknown): Raw[] {
  const { submodels, result } = recordOf(document)
  if (submodels) return recordsOf(submodels)
  return recordsOf(result ?? document).filter(isSubmodel)
}

/** A package may hold one environment in both formats. Its submodels count once. */
function collectSubmodels(documents: readonly unknown[]): Raw[] {
  const earlierIds = new Set<string>()
  return documents.flatMap((document) => {
    const fresh = submodelsIn(document).filter(({ id }) => !earlierIds.has(trimmedOf(id)))
    const ids = fresh.map(({ id }) => trimmedOf(id)).filter(Boolean)
    for (const id of ids) earlierIds.add(id)
    return fresh
  })
}

const isVersion2 = (submodel: Raw): boolean =>
  isRecord(submodel.modelType) && isRecord(submodel.identification)

export async function readEnvironment(
  input: AasInput,
  findings: Findings,
  readFile = readNoFile,
): Promise<Environment> {
  const documents = await readDocuments(input, findings, readFile)
  const submodels = collectSubmodels(documents)
  if (!submodels.length) throwUnreadable('it has no submodel')
  if (submodels.some(isVersion2)) throwUnreadable('it is AAS 2.0 or older')
  const collect = (list: string): Raw[] =>
    documents.flatMap((document) => recordsOf(recordOf(document)[list]))
  const shellIds = new Set(collect('assetAdministrationShells').map(({ id }) => trimmedOf(id)))
  return { submodels, conceptDescriptions: collect('conceptDescriptions'), shellIds }
}
