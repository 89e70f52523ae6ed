import { getOrCreate } from '../../../common/maps.ts'
import { diagnostic } from '../../../diagnostics/diagnostic.ts'
import { parseDocument, type ReadFile } from './document.ts'
import type { Findings } from './findings.ts'
import { baseOf, followPointer, listIdentifiers, tryUrl, withoutFragment } from './identifiers.ts'
import { JsonNode } from './node.ts'

const ENDINGS = ['', '.json', '.schema.json']

/** Finds what a `$ref` points at, in the same file or in another local one. */
export class References {
  readonly #findings: Findings
  readonly #readFile: ReadFile
  readonly #byUrl = new Map<string, JsonNode>()
  /** By URL: the file, or the reason why there is none. */
  readonly #files = new Map<string, JsonNode | string>()
  readonly #targets = new Map<JsonNode, JsonNode | undefined>()

  constructor(root: JsonNode, findings: Findings, readFile: ReadFile) {
    this.#findings = findings
    this.#readFile = readFile
    this.#files.set(root.document.url.href, this.#register(root))
  }

  /** Reports a reference that leads nowhere. */
  follow(reference: JsonNode): JsonNode | undefined {
    return getOrCreate(this.#targets, reference, () => {
      const target = this.#find(reference)
      if (typeof target !== 'string') return target
      const data = { reference: reference.text ?? '', reason: target }
      this.#findings.addAll([diagnostic('schema-reference-broken', data, reference.location)])
      return undefined
    })
  }

  #register(root: JsonNode): JsonNode {
    for (const [url, schema] of listIdentifiers(root)) getOrCreate(this.#byUrl, url, () => schema)
    return root
  }

  #open(url: URL): JsonNode | string {
    const address = withoutFragment(url)
    return getOrCreate(this.#files, address, () => {
      const source = this.#readFile(new URL(address))
      if (typeof source === 'string') return source
      const { value, diagnostics } = parseDocument(source)
      this.#findings.addAll(diagnostics)
      return value ? this.#register(new JsonNode(value)) : 'its file is not JSON'
    })
  }

  /** The schema, or the reason for an error. A schema on the web gives neither. */
  #find(reference: JsonNode): JsonNode | string | undefined {
    const { text = '', document, root } = reference
    const asFile = tryUrl(text, document.url)
    const url = tryUrl(text, baseOf(reference)) ?? asFile
    if (!url || !asFile) return 'it is no URL'
    const resource = this.#byUrl.get(withoutFragment(url)) ?? this.#findFile(url, asFile, reference)
    if (typeof resource !== 'object') return resource

    const isAnchor = /^#[^/]/.test(url.hash)
    const found = isAnchor
      ? this.#byUrl.get(withoutFragment(baseOf(resource)) + url.hash)
      : followPointer(resource, url.hash)
    // Many schemas have inner ids, and still point from the top of their file.
    const target = found ?? (text.startsWith('#/') ? followPointer(root, text) : undefined)
    if (!target) return 'there is nothing at that place'
    return target.type === 'object' || target.type === 'boolean' ? target : 'that is no schema'
  }

  /** `asFile` is the reference as seen from its file, whatever `$id` that has. */
  #findFile(url: URL, asFile: URL, reference: JsonNode): JsonNode | string | undefined {
    // On Windows, a file on another host would be fetched over the network.
    const isLocal = asFile.protocol === 'file:' && asFile.host === reference.document.url.host
    const file = isLocal ? this.#open(asFile) : undefined
    if (typeof file === 'object') return file
    const found = this.#findCopy(url, reference) ?? file
    if (found) return found
    this.#findings.addLoss(
      `${withoutFragment(url)} is left out, since no file beside this one has that id`,
      reference,
    )
    return undefined
  }

  /** A file beside the referring one that has the URL's last part as its name, and it as its id. */
  #findCopy(url: URL, { document }: JsonNode): JsonNode | undefined {
    const name = url.pathname.split(/[/:]/).at(-1)
    for (const ending of name ? ENDINGS : []) {
      this.#open(new URL(`./${name}${ending}`, document.url))
      const copy = this.#byUrl.get(withoutFragment(url))
      if (copy) return copy
    }
    return undefined
  }
}
