import { posix } from 'node:path'
import { unescape } from 'node:querystring'
import type { XmlElement } from '@rgrove/parse-xml'
import { SammError } from '@samm/core/diagnostics/result.ts'
import { decode } from '@samm/core/parse/decode.ts'
import JSZip, { type JSZipObject } from 'jszip'
import { quoted, type Findings } from '../findings.ts'
import { AAS_LIMITS, refuse, refuseSize, unreadable } from './refusal.ts'
import { childrenOf, rootOf } from './xml.ts'

export interface Part {
  readonly name: string
  readonly bytes: Uint8Array
}

/** A path from the package's root. Part names are URIs, in which case does not matter. */
function partNameOf(path: string, folder = '.'): string {
  const plain = unescape(path).replaceAll('\\', '/')
  const name = posix.join(plain.startsWith('/') ? '.' : folder, plain)
  if (/^(\.\.(\/|$)|[a-z]:\/)/i.test(name))
    refuse(`the path ${quoted(path)} leads out of the package`)
  return name.toLowerCase()
}

/** An AASX in memory. Nothing of it is ever written to the disk. */
class Package {
  readonly entries = new Map<string, JSZipObject>()
  readonly #findings: Findings
  #unpacked = 0

  constructor(zip: JSZip, findings: Findings) {
    this.#findings = findings
    for (const entry of Object.values(zip.files)) {
      const name = partNameOf(entry.unsafeOriginalName ?? entry.name)
      if (!entry.dir) this.entries.set(name, entry)
    }
  }

  /** The sizes that a zip states can lie, so the bytes are counted as they come. */
  async unpack(name: string): Promise<Part> {
    const entry = this.entries.get(name)!
    const chunks: Buffer[] = []
    await new Promise<void>((resolve, reject) => {
      const stream = entry
        .nodeStream()
        .on('error', reject)
        .on('end', resolve)
        .on('data', (chunk: Buffer) => {
          this.#unpacked += chunk.length
          if (this.#unpacked <= AAS_LIMITS.textSize) chunks.push(chunk)
          else resolve(void stream.pause())
        })
    }).catch(() => unreadable(`its part ${entry.name} is damaged`))
    if (this.#unpacked > AAS_LIMITS.textSize)
      refuseSize('its unpacked content', AAS_LIMITS.textSize)
    return { name: entry.name, bytes: Buffer.concat(chunks) }
  }

  /** The parts that `source` points at with a type of relationship. The package itself is the source `''`. */
  async related(source: string, type: string): Promise<string[]> {
    const folder = posix.dirname(source)
    const name = posix.join(folder, '_rels', `${posix.basename(source)}.rels`)
    if (!this.entries.has(name)) return []
    return this.#relationshipsIn(await this.unpack(name))
      .filter(({ attributes }) => attributes.Type?.endsWith(`/${type}`))
      .map(({ attributes }) => partNameOf(attributes.Target ?? '', folder))
      .filter((target) => this.entries.has(target))
  }

  /** None where the XML is faulty: the environment can be found without them. */
  #relationshipsIn({ name, bytes }: Part): XmlElement[] {
    try {
      return childrenOf(rootOf(decode(bytes).text, this.#findings, name))
    } catch (error) {
      if (error instanceof SammError && error.diagnostics[0]?.rule === 'aas-unreadable') return []
      throw error
    }
  }
}

/** The parts that hold the environment. */
export async function unpackAasx(bytes: Uint8Array, findings: Findings): Promise<Part[]> {
  const zip = await JSZip.loadAsync(bytes).catch(() =>
    unreadable('the zip is damaged or encrypted'),
  )
  const aasx = new Package(zip, findings)
  const origins = await aasx.related('', 'aasx-origin')
  const declared = new Set(
    (await Promise.all(origins.map((origin) => aasx.related(origin, 'aas-spec')))).flat(),
  )
  if (declared.size) return Promise.all([...declared].map((name) => aasx.unpack(name)))

  findings.broken(
    'The relationships of the package lead to no environment, so its XML and JSON parts are searched',
  )
  const parts = await Promise.all(
    [...aasx.entries.keys()]
      .filter((name) => /\.(xml|json)$/.test(name))
      .map((name) => aasx.unpack(name)),
  )
  return parts.filter((part) => /[<:"]submodels[>"\s]/.test(decode(part.bytes).text))
}
