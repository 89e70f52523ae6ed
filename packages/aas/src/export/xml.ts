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

function enclose(tag: string, inside: string, indent: string): string {
  return `${indent}<${tag}>\n${inside}${indent}</${tag}>\n`
}

function printObject(tag: string, object: object, indent: string): string {
  return enclose(tag, printAttributes(object, `${indent}  `), indent)
}

function printMembers(name: string, members: readonly object[], indent: string): string {
  let xml = ''
  for (const member of members) {
    const tag = tagOf(member) ?? MEMBER_TAGS[name]
    if (!tag) throw new Error(`The members of "${name}" have no XML tag.`)
    xml += printObject(tag, member, `${indent}  `)
  }
  return enclose(name, xml, indent)
}

function printAttribute(name: string, value: unknown, indent: string): string {
  if (Array.isArray(value)) return printMembers(name, value, indent)
  if (!isRecord(value)) return `${indent}<${name}>${escape(String(value))}</${name}>\n`
  // An object with a `modelType` is named by a tag of its own, inside that of the attribute.
  if (tagOf(value)) return printMembers(name, [value], indent)
  return printObject(name, value, indent)
}

function printAttributes(object: object, indent: string): string {
  let xml = ''
  for (const [name, value] of Object.entries(object)) {
    if (value !== undefined && name !== 'modelType') xml += printAttribute(name, value, indent)
  }
  return xml
}

/** The XML of an environment in the JSON form, whose keys are in the order of the XML schema. */
export function printXml(environment: object, version: AasVersion): string {
  const namespace = `https://admin-shell.io/aas/${version.replace('.', '/')}`
  const content = printAttributes(environment, '  ')
  return `${XML_DECLARATION}<environment xmlns="${namespace}">\n${content}</environment>\n`
}
