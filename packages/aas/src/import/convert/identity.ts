import { tryUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { isBuiltIn } from '@samm/core/vocabulary/namespaces.ts'
import { submodelNameOf } from '../read/elements.ts'
import { keysOf, recordOf, wordOf, type Raw } from '../read/raw.ts'
import { upperName } from './names.ts'

/** A URN may have 256 characters, and names need their share. */
const LONGEST_NAMESPACE = 100

interface Identity {
  readonly urn: ModelUrn
  /** The submodel does not name an Aspect, and has no web address to derive a namespace from. */
  readonly guessed: boolean
}

function declaredUrnOf(ids: readonly string[]): ModelUrn | undefined {
  return ids
    .map((id) => tryUrn(id.replace(/\/submodel$/, '')))
    .find(
      (urn) =>
        urn &&
        !urn.part &&
        !isBuiltIn(urn.prefix) &&
        /^[A-Z][a-zA-Z0-9]{0,99}$/.test(urn.name) &&
        urn.prefix.length <= LONGEST_NAMESPACE + 25,
    )
}

/** `https://example.com/sm/Pump/2/0` gives `com.example.sm.pump`, and the numbers 2 and 0. */
function addressOf(id: string): { namespace: string; numbers: string[] } | undefined {
  const [, host, path = ''] =
    /^(?:https?:\/\/|(?=www\.))(?:www\.)?([^/?#:]+)(?::\d+)?([^?#]*)/i.exec(id) ?? []
  if (!host) return undefined
  const steps = path.split('/').filter(Boolean)
  const parts = [...host.split('.').reverse(), ...steps.filter((step) => !/^\d+$/.test(step))]
    .map((part) =>
      part
        .toLowerCase()
        .replace(/[^a-z0-9_-]/g, '')
        .replace(/^[_-]+/, '')
        .slice(0, 63),
    )
    .filter(Boolean)
  while (parts.join('.').length > LONGEST_NAMESPACE) parts.pop()
  if (
    parts.length < 2 ||
    !/^[a-z][a-z0-9]+\.[a-z0-9-]+$/.test(parts.slice(0, 2).join('.')) ||
    isBuiltIn(`urn:samm:${parts.join('.')}:`)
  )
    return undefined
  return {
    namespace: parts.join('.'),
    numbers: /\/(\d{1,4})\/(\d{1,4})(\/|$)/.exec(path)?.slice(1, 3) ?? [],
  }
}

function versionOf({ version, revision }: Raw, fromAddress: readonly string[]): string {
  const given = /\d/.test(wordOf(version))
    ? `${wordOf(version)}.${wordOf(revision)}`.match(/\d{1,4}/g)!
    : fromAddress
  const [major = '1', minor = '0', patch = '0'] = given
  return [major, minor, patch].map(Number).join('.')
}

/** The URN of each submodel's Aspect. They differ, and do not depend on which submodels are chosen. */
export function identitiesOf(submodels: readonly Raw[]): Identity[] {
  const taken = new Set<string>()
  return submodels.map((raw) => {
    const [id, semanticIds] = [wordOf(raw.id), keysOf(raw.semanticId)]
    const declared = declaredUrnOf([...semanticIds, id])
    // The id of an instance is often random. Its semantic id names what it is an instance of.
    const address = (wordOf(raw.kind) === 'Template' ? [id, ...semanticIds] : [...semanticIds, id])
      .map(addressOf)
      .find(Boolean)
    const name = declared?.name ?? upperName(submodelNameOf(raw))
    const stem = declared?.namespace ?? address?.namespace ?? `com.example.${name.toLowerCase()}`
    const version =
      declared?.version ?? versionOf(recordOf(raw.administration), address?.numbers ?? [])
    // Each model names its own elements, so two may share a namespace only where their source says so.
    const keyOf = (namespace: string): string =>
      `${namespace}:${version}#${declared ? name : ''}`.toLowerCase()
    let namespace = stem
    for (let count = 2; taken.has(keyOf(namespace)); count++) namespace = `${stem}.submodel${count}`
    taken.add(keyOf(namespace))
    return {
      urn: tryUrn(`urn:samm:${namespace}:${version}#${name}`)!,
      guessed: !declared && !address,
    }
  })
}
