import { tryUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { isBuiltIn } from '@samm/core/vocabulary/namespaces.ts'
import { keysOf, recordOf, trimmedOf, type Raw } from '../read/raw.ts'
import { submodelKindOf, submodelNameOf } from '../read/submodels.ts'
import { toUpperName } from './names.ts'

/** A URN may have 256 characters, and names need their share. */
const MAX_NAMESPACE_LENGTH = 100
const MAX_PREFIX_LENGTH = MAX_NAMESPACE_LENGTH + 25

const WEB_ADDRESS = /^(?:https?:\/\/|(?=www\.))(?:www\.)?([^/?#:]+)(?::\d+)?([^?#]*)/i

interface Identity {
  readonly urn: ModelUrn
  /** The submodel does not name an Aspect, and has no web address to derive a namespace from. */
  readonly guessed: boolean
}

interface Address {
  readonly namespace: string
  readonly numbers: readonly string[]
}

function readAspectUrn(id: string): ModelUrn | undefined {
  const urn = tryUrn(id.replace(/\/submodel$/, ''))
  if (!urn || urn.part || isBuiltIn(urn.prefix)) return undefined
  if (urn.prefix.length > MAX_PREFIX_LENGTH) return undefined
  return /^[A-Z][a-zA-Z0-9]{0,99}$/.test(urn.name) ? urn : undefined
}

const toNamespacePart = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^a-z0-9_-]/g, '')
    .replace(/^[_-]+/, '')
    .slice(0, 63)

/** `https://example.com/sm/Pump/2/0` gives `com.example.sm.pump`, and the numbers 2 and 0. */
function readAddress(id: string): Address | undefined {
  const [, host, path = ''] = WEB_ADDRESS.exec(id) ?? []
  if (!host) return undefined
  const words = path.split('/').filter((step) => !/^\d+$/.test(step))
  const parts = [...host.split('.').reverse(), ...words].map(toNamespacePart).filter(Boolean)
  while (parts.join('.').length > MAX_NAMESPACE_LENGTH) parts.pop()

  const namespace = parts.join('.')
  const startsWithDomain = /^[a-z][a-z0-9]+\.[a-z0-9-]+(\.|$)/.test(namespace)
  if (!startsWithDomain || isBuiltIn(`urn:samm:${namespace}:`)) return undefined
  const numbers = /\/(\d{1,4})\/(\d{1,4})(?=\/|$)/.exec(path)?.slice(1) ?? []
  return { namespace, numbers }
}

function readVersion(administration: Raw, address: Address | undefined): string {
  const numbersIn = (value: unknown): string[] => trimmedOf(value).match(/\d{1,4}/g) ?? []
  const version = numbersIn(administration.version)
  const given = version.length ? [...version, ...numbersIn(administration.revision)] : undefined
  const [major = '1', minor = '0', patch = '0'] = given ?? address?.numbers ?? []
  return [major, minor, patch].map(Number).join('.')
}

/** Gives the Aspect of each submodel a URN of its own. */
export class AspectUrns {
  readonly #taken = new Set<string>()

  claim(submodel: Raw): Identity {
    const id = trimmedOf(submodel.id)
    const semanticIds = keysOf(submodel.semanticId)
    const declared = [...semanticIds, id].map(readAspectUrn).find(Boolean)
    if (declared) {
      // Each model names its own elements, so two share a namespace only where their source does.
      const { namespace, version, name } = declared
      const free = this.#claimNamespace(namespace, `${version}#${name}`)
      return { urn: createUrn(free, version, name), guessed: false }
    }

    // The id of an instance is often random. Its semantic id names what it is an instance of.
    const isTemplate = submodelKindOf(submodel) === 'Template'
    const ids = isTemplate ? [id, ...semanticIds] : [...semanticIds, id]
    const address = ids.map(readAddress).find(Boolean)
    const name = toUpperName(submodelNameOf(submodel))
    const version = readVersion(recordOf(submodel.administration), address)
    const wanted = address?.namespace ?? `com.example.${name.toLowerCase()}`
    const namespace = this.#claimNamespace(wanted, version)
    return { urn: createUrn(namespace, version, name), guessed: !address }
  }

  /** A namespace in which `rest` is still free. */
  #claimNamespace(wanted: string, rest: string): string {
    const keyOf = (namespace: string): string => `${namespace}:${rest}`.toLowerCase()
    let namespace = wanted
    for (let count = 2; this.#taken.has(keyOf(namespace)); count++) {
      namespace = `${wanted}.submodel${count}`
    }
    this.#taken.add(keyOf(namespace))
    return namespace
  }
}

function createUrn(namespace: string, version: string, name: string): ModelUrn {
  const text = `urn:samm:${namespace}:${version}#${name}`
  const urn = tryUrn(text)
  if (!urn) throw new Error(`The import made the faulty URN ${text}.`)
  return urn
}
