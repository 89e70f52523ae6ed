import type { Node, NodeType } from 'jsonc-parser'
import type { Location } from '../../../diagnostics/diagnostic.ts'
import type { ExactJson } from '../../../payload/exact-json.ts'
import { readNumber } from '../../../payload/exact-number.ts'
import type { SchemaDocument } from './document.ts'

/** A JSON value in a schema file, with its place. Each value is one object. */
export class JsonNode {
  readonly document: SchemaDocument
  readonly parent?: JsonNode
  /** Its key in an object, or its index in an array. */
  readonly key: string
  readonly #tree: Node
  #children?: ReadonlyMap<string, JsonNode>

  constructor(document: SchemaDocument, tree = document.tree, parent?: JsonNode, key = '') {
    this.document = document
    this.#tree = tree
    this.parent = parent
    this.key = key
  }

  get type(): NodeType {
    return this.#tree.type
  }

  /** Unique among all files. */
  get id(): string {
    return `${this.document.url.href}@${this.#tree.offset}`
  }

  get root(): JsonNode {
    return this.parent?.root ?? this
  }

  /** A JSON Pointer, as it stands in a `$ref`. */
  get pointer(): string {
    if (!this.parent) return '#'
    return `${this.parent.pointer}/${this.key.replaceAll('~', '~0').replaceAll('/', '~1')}`
  }

  /** That of its key, if it has one, since a value may fill many screens. */
  get location(): Location {
    const [name] = this.#tree.parent?.type === 'property' ? (this.#tree.parent.children ?? []) : []
    const { offset, length, children } = name ?? this.#tree
    return this.document.locate(offset, children ? 1 : length)
  }

  /** With every digit of its numbers. */
  get value(): ExactJson {
    const { type, offset, length } = this.#tree
    if (type === 'number') return readNumber(this.document.text.slice(offset, offset + length))
    if (type === 'array') return this.children.map((child) => child.value)
    if (type !== 'object') return this.#tree.value as ExactJson
    return Object.fromEntries(this.children.map(({ key, value }) => [key, value]))
  }

  get text(): string | undefined {
    return this.type === 'string' ? (this.#tree.value as string) : undefined
  }

  get isFalse(): boolean {
    return this.#tree.value === false
  }

  get children(): JsonNode[] {
    return [...this.#childrenByKey().values()]
  }

  child(key: string): JsonNode | undefined {
    return this.#childrenByKey().get(key)
  }

  /** Of two equal keys the last counts, as in `JSON.parse`. */
  #childrenByKey(): ReadonlyMap<string, JsonNode> {
    this.#children ??= new Map(
      (this.#tree.children ?? []).map((member, index) => {
        const [name, value = member] = this.type === 'object' ? (member.children ?? []) : []
        const key = String(name?.value ?? index)
        return [key, new JsonNode(this.document, value, this, key)]
      }),
    )
    return this.#children
  }
}
