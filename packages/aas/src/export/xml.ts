import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import type { AasVersion } from './options.ts'

/** The tag of a list's members, where they have no `modelType` to give it. */
const MEMBER_TAGS: Readonly<Record<string, string>> = {
  keys: 'key',
  extensions: 'extension',
  qualifiers: 'qualifier',
  submodels: 'reference',
  supplementalSemanticIds: 'reference',
  displayName: 'langStringNameType',
  description: 'langStringTextType',
  value: 'langStringTextType',
  preferredName: 'langStringPreferredNameTypeIec61360',
  shortName: 'langStringShortNameTypeIec61360',
  definition: 'langStringDefinitionTypeIec61360',
  embeddedDataSpecifications: 'embeddedDataSpecification',
  valueReferencePairs: 'valueReferencePair',
  inputVariables: 'operationVariable',
  outputVariables: 'operationVariable',
}

// A parser would read a bare carriage return as a line feed.
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

function escape(text: string): string {
  return text.replace(/[&<>\r]/g, (character) => ESCAPES[character] ?? character)
}

function tagOf({ modelType }: { modelType?: string }): string | undefined {
  return modelType && modelType.charAt(0).toLowerCase() + modelType.slice(1)
}

/** Millions of short strings would take several times the memory of their text. */
const LINES_PER_CHUNK = 4096

class XmlWriter {
  readonly #chunks: string[] = []
  #lines: string[] = []

  toString(): string {
    return [...this.#chunks, ...this.#lines].join('')
  }

  writeLine(text: string, indent = ''): void {
    this.#lines.push(`${indent}${text}\n`)
    if (this.#lines.length < LINES_PER_CHUNK) return
    this.#chunks.push(this.#lines.join(''))
    this.#lines = []
  }

  writeAttributes(object: object, indent: string): void {
    for (const [name, value] of Object.entries(object)) {
      if (value !== undefined && name !== 'modelType') this.#writeAttribute(name, value, indent)
    }
  }

  #writeAttribute(name: string, value: unknown, indent: string): void {
    if (Array.isArray(value)) {
      this.#writeMembers(name, value, indent)
    } else if (!isRecord(value)) {
      this.writeLine(`<${name}>${escape(String(value))}</${name}>`, indent)
    } else if (tagOf(value)) {
      // An object with a `modelType` has a tag of its own, inside that of the attribute.
      this.#writeMembers(name, [value], indent)
    } else {
      this.#writeObject(name, value, indent)
    }
  }

  #writeMembers(name: string, members: readonly object[], indent: string): void {
    this.writeLine(`<${name}>`, indent)
    for (const member of members) {
      const tag = tagOf(member) ?? MEMBER_TAGS[name]
      if (!tag) throw new Error(`The members of "${name}" have no XML tag.`)
      this.#writeObject(tag, member, `${indent}  `)
    }
    this.writeLine(`</${name}>`, indent)
  }

  #writeObject(tag: string, object: object, indent: string): void {
    this.writeLine(`<${tag}>`, indent)
    this.writeAttributes(object, `${indent}  `)
    this.writeLine(`</${tag}>`, indent)
  }
}

/** The XML of an environment in the JSON form, whose keys are in the order of the XML schema. */
export function printXml(environment: object, version: AasVersion): string {
  const namespace = `https://admin-shell.io/aas/${version.replace('.', '/')}`
  const writer = new XmlWriter()
  writer.writeLine(`${XML_DECLARATION}<environment xmlns="${namespace}">`)
  writer.writeAttributes(environment, '  ')
  writer.writeLine('</environment>')
  return writer.toString()
}
