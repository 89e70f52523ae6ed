import { basename } from 'node:path'
import { SCHEME } from '@samm/compiler/specifier.ts'
import { fail } from '@samm/core/diagnostics/fail.ts'
import { nearest } from '@samm/core/diagnostics/suggest.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { compareVersions, tryUrn } from '@samm/core/urn/urn.ts'
import { redact } from './sources/credentials.ts'

/** What the user asks to add or remove. It has a namespace, a name, or both. */
export interface ModelName {
  /** As it was written. */
  readonly text: string
  readonly namespace?: string
  readonly version?: string
  /** Of an Aspect. With a namespace, of any element. */
  readonly name?: string
}

/** One version of a namespace, in a source or in the project. */
export interface Candidate {
  readonly namespace: string
  readonly version: string
  readonly files: readonly { readonly parsed: SourceFile }[]
}

const NAME = String.raw`(?<name>[\p{L}_][\p{L}\p{N}_-]*)`
const NAMESPACE = String.raw`(?<namespace>[a-zA-Z][\w-]*(?:\.[\w-]+)+)`
const VERSION = String.raw`(?<version>\d+\.\d+\.\d+)`
const FORMS = [
  `${NAME}(?:@${VERSION})?`,
  `${NAMESPACE}(?:@${VERSION})?`,
  `${NAMESPACE}/${VERSION}(?:/${NAME})?`,
].map((form) => new RegExp(`^(?:${SCHEME})?${form}$`, 'u'))

const MOST_SUGGESTIONS = 5

export function parseModelName(text: string): ModelName {
  const parts = tryUrn(text) ?? FORMS.map((form) => form.exec(text)?.groups).find(Boolean)
  if (!parts) fail('invalid-model-name', { name: redact(text) })
  const { namespace, version, name } = parts
  return { text, namespace, version, name: name || undefined }
}

/** `<namespace>@<version>`, which a user can pass to a command. */
export const showModelId = (id: string): string => id.replace('/', '@')

/** A file that cannot be parsed is taken to hold the Aspect that it is named after. */
function aspectNamesIn(file: SourceFile): string[] {
  const { aspects, unreadable } = file.summary
  if (unreadable) return [basename(file.path, '.ttl')]
  return aspects.flatMap((iri) => tryUrn(iri)?.name || [])
}

const aspectNamesOf = ({ files }: Candidate): string[] =>
  files.flatMap(({ parsed }) => aspectNamesIn(parsed))

export function fits({ namespace, version, name }: Partial<ModelName>, model: Candidate): boolean {
  if (namespace && namespace !== model.namespace) return false
  if (version && version !== model.version) return false
  if (!name) return true
  const iri = `urn:samm:${model.namespace}:${model.version}#${name}`
  const hasName = (file: SourceFile): boolean =>
    aspectNamesIn(file).includes(name) || (namespace !== undefined && file.defines(iri))
  return model.files.some(({ parsed }) => parsed.mayDefine(name) && hasName(parsed))
}

/** Slips of the pen first, and then the names that hold the word. */
function findSimilar(word: string, known: readonly string[]): string[] {
  const holding = known.filter((each) => each.toLowerCase().includes(word.toLowerCase()))
  const shortestFirst = holding.sort((a, b) => a.length - b.length)
  const similar = new Set([...nearest(word, known, 3), ...shortestFirst])
  return [...similar].slice(0, MOST_SUGGESTIONS)
}

/** For a name that no model fits: the versions that exist, or else similar names. */
export function suggestModels(wanted: ModelName, models: readonly Candidate[]): string[] {
  const { namespace, name } = wanted
  const word = namespace ?? name ?? ''
  const versions = models.filter((model) => fits({ namespace, name }, model))
  const highestFirst = versions.sort((a, b) => compareVersions(b.version, a.version))
  if (versions.length) return [...new Set(highestFirst.map(({ version }) => `${word}@${version}`))]

  const namesakes = models.filter((model) => model.namespace === namespace)
  if (namesakes.length) return [...new Set(namesakes.flatMap(aspectNamesOf))]
  const namespaces = models.map((model) => model.namespace)
  const aspects = namespace ? [] : findSimilar(word, models.flatMap(aspectNamesOf))
  return aspects.length ? aspects : findSimilar(word, namespaces)
}
