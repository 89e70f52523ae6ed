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

const tagOf = ({ modelType }: { modelType?: string }): string | undefined =>
  modelType && modelType[0]!.toLowerCase() + modelType.slice(1)

const enclose = (tag: string, inside: string, indent: string): string =>
  `${indent}<${tag}>\n${inside}${indent}</${tag}>\n`

function objectXml(tag: string, object: object, indent: string): string {
  return enclose(tag, attributesXml(object, `${indent}  `), indent)
}

function attributesXml(object: object, indent: string): string {
  let xml = ''
  for (const [name, value] of Object.entries(object)) {
    if (value === undefined || name === 'modelType') continue
    if (typeof value !== 'object') {
      xml += `${indent}<${name}>${String(value).replace(/[&<>\r]/g, (character) => ESCAPES[character]!)}</${name}>\n`
    } else if (Array.isArray(value) || tagOf(value)) {
      const members = [value]
        .flat()
        .map((member) => objectXml(tagOf(member) ?? MEMBER_TAGS[name]!, member, `${indent}  `))
      xml += enclose(name, members.join(''), indent)
    } else {
      xml += objectXml(name, value, indent)
    }
  }
  return xml
}

/** The XML form of an environment in the JSON form. Its keys must be in the order of the XML schema. */
export const xmlOf = (environment: object, version: AasVersion): string =>
  `${XML_DECLARATION}<environment xmlns="https://admin-shell.io/aas/${version.replace('.', '/')}">\n${attributesXml(environment, '  ')}</environment>\n`
