import type { XmlElement } from '@rgrove/parse-xml'
import { concatBytes } from '@samm/core/common/bytes.ts'
import { SammError } from '@samm/core/diagnostics/result.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { isSkippedName } from '@samm/core/resolve/file-names.ts'
import { loadJsZip } from '@samm/host/jszip.cjs'
import type { default as JSZip, JSZipObject, JSZipStreamHelper } from 'jszip'
import { AAS_LIMITS } from '../../limits.ts'
import { decodePercents } from '../../percents.ts'
import { quote, type Findings } from '../findings.ts'
import { throwRefused, throwTooLarge, throwUnreadable } from './errors.ts'
import { childrenOf, parseRoot } from './xml.ts'

export interface Part {
  readonly name: string
  readonly bytes: Uint8Array
}

/** JSZip documents this method, and it works without Node, but its declarations lack it. */
interface StreamingEntry extends JSZipObject {
  internalStream(type: 'uint8array'): JSZipStreamHelper<Uint8Array>
}

/** A path from the package's root. Part names are URIs, in which case does not matter. */
function resolvePartName(path: string, folder: readonly string[] = []): string {
  const plain = decodePercents(path).replaceAll('\\', '/').toLowerCase()
  const refuse = (): never => throwRefused(`the path ${quote(path)} leads out of the package`)
  const segments = plain.startsWith('/') ? [] : [...folder]
  for (const segment of plain.split('/')) {
    if (segment === '' || segment === '.') continue
    if (segment !== '..') segments.push(segment)
    else if (segments.pop() === undefined) refuse()
  }
  const name = segments.join('/')
  if (/^[a-z]:\//.test(name)) refuse()
  return name
}

/** An AASX in memory. Nothing of it is ever written to the disk. */
class Package {
  readonly entries = new Map<string, JSZipObject>()
  readonly #findings: Findings
  #unpackedSize = 0

  constructor(zip: JSZip, findings: Findings) {
    this.#findings = findings
    for (const entry of Object.values(zip.files)) {
      const name = resolvePartName(entry.unsafeOriginalName ?? entry.name)
      if (!entry.dir) this.entries.set(name, entry)
    }
  }

  /** Those of the parts that exist. */
  async unpack(names: Iterable<string>): Promise<Part[]> {
    const parts: Part[] = []
    for (const name of names) {
      const entry = this.entries.get(name)
      if (!entry) continue
      const damaged = (): never => throwUnreadable(`its part ${entry.name} is damaged`)
      const chunks = await this.#inflate(entry as StreamingEntry).catch(damaged)
      if (this.#isTooLarge) throwTooLarge('its unpacked content', AAS_LIMITS.textSize)
      parts.push({ name: entry.name, bytes: concatBytes(chunks) })
    }
    return parts
  }

  /** The parts that `source` points at with a type of relationship. The package itself is `''`. */
  async findRelated(source: string, type: string): Promise<string[]> {
    const folder = source.split('/')
    const file = folder.pop()
    const parts = await this.unpack([[...folder, '_rels', `${file}.rels`].join('/')])
    return parts
      .flatMap((part) => this.#readRelationships(part))
      .filter(({ attributes }) => attributes.Type?.endsWith(`/${type}`))
      .map(({ attributes }) => resolvePartName(attributes.Target ?? '', folder))
      .filter((target) => this.entries.has(target))
  }

  get #isTooLarge(): boolean {
    return this.#unpackedSize > AAS_LIMITS.textSize
  }

  /** The sizes that a zip states can lie, so the bytes are counted as they come. */
  #inflate(entry: StreamingEntry): Promise<Uint8Array[]> {
    const chunks: Uint8Array[] = []
    const stream = entry.internalStream('uint8array')
    return new Promise((resolve, reject) => {
      stream.on('error', reject)
      stream.on('end', () => resolve(chunks))
      stream.on('data', (chunk) => {
        chunks.push(chunk)
        this.#unpackedSize += chunk.length
        if (!this.#isTooLarge) return
        stream.pause()
        resolve([])
      })
      stream.resume()
    })
  }

  /** None where the XML is faulty: the environment can be found without them. */
  #readRelationships({ name, bytes }: Part): XmlElement[] {
    try {
      return childrenOf(parseRoot(decode(bytes).text, this.#findings, name))
    } catch (error) {
      if (error instanceof SammError && error.diagnostics[0]?.rule === 'aas-unreadable') return []
      throw error
    }
  }
}

/** A zip of a folder also has the backups that editors keep in it. */
const mayHoldEnvironment = (name: string): boolean =>
  /\.(xml|json)$/.test(name) && !name.split('/').some(isSkippedName)

/** The parts that hold the environment. */
export async function unpackAasx(bytes: Uint8Array, findings: Findings): Promise<Part[]> {
  const damaged = (): never => throwUnreadable('the zip is damaged or encrypted')
  const aasx = new Package(await loadJsZip().loadAsync(bytes).catch(damaged), findings)
  const declared: string[] = []
  for (const origin of await aasx.findRelated('', 'aasx-origin')) {
    declared.push(...(await aasx.findRelated(origin, 'aas-spec')))
  }
  if (declared.length) return aasx.unpack(new Set(declared))

  findings.addInvalid(
    'The relationships of the package lead to no environment, ' +
      'so its XML and JSON parts are searched',
  )
  const candidates = [...aasx.entries.keys()].filter(mayHoldEnvironment)
  const parts = await aasx.unpack(candidates)
  return parts.filter((part) => /[<:"]submodels[>"\s]/.test(decode(part.bytes).text))
}
