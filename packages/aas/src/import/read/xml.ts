import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml'
import type { Findings } from '../findings.ts'
import { throwRefused, throwSyntaxError, throwTooDeep, throwUnreadable } from './errors.ts'
import type { Raw } from './raw.ts'

/** The attributes that are lists in JSON, besides `value`. */
const LISTS = new Set([
  'assetAdministrationShells',
  'submodels',
  'conceptDescriptions',
  'submodelElements',
  'statements',
  'annotations',
  'inputVariables',
  'outputVariables',
  'inoutputVariables',
  'keys',
  'supplementalSemanticIds',
  'isCaseOf',
  'qualifiers',
  'extensions',
  'specificAssetIds',
  'embeddedDataSpecifications',
  'dataSpecificationContent',
  'valueReferencePairs',
  'displayName',
  'description',
  'preferredName',
  'shortName',
  'definition',
])

// XML forbids these, as characters and as references, but editors write them.
const FORBIDDEN = new RegExp(
  [
    String.raw`[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]`,
    String.raw`&#0*([0-8]|1[124-9]|2\d|3[01]);`,
    String.raw`&#x0*([0-8bcef]|1[0-9a-f]);`,
  ].join('|'),
  'gi',
)

const localNameOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1)

export const childrenOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => child instanceof XmlElement)

/** The parser refuses a declaration after white space. Spaces in its place keep the columns. */
const blankDeclaration = (text: string): string =>
  text.replace(/^\s*<\?xml\s.*?\?>/s, (declaration) => declaration.replace(/\S/g, ' '))

const LARGE_TEXT = 16 * 2 ** 20

/**
 * For a text with even one character beyond U+FFFF, the parser keeps a number for each character,
 * which is more than an array can hold for a large file. Outside CDATA, a reference is the same.
 */
function avoidSurrogates(text: string): string {
  if (text.length < LARGE_TEXT || text.includes('<![CDATA[')) return text
  return text.replace(/[\u{10000}-\u{10FFFF}]/gu, (character) => `&#${character.codePointAt(0)};`)
}

/** The parser neither expands entities nor loads anything. `part` names the text inside an AASX. */
export function parseRoot(text: string, findings: Findings, part?: string): XmlElement {
  if (text.includes('<!ENTITY') && /<!DOCTYPE[^>]*\[/.test(text)) {
    throwRefused('it declares XML entities, which AAS never needs')
  }
  const legal = text.replace(FORBIDDEN, ' ')
  if (legal !== text) {
    findings.addInvalid('The XML has control characters, which are read as spaces')
  }
  try {
    const { root } = parseXml(avoidSurrogates(blankDeclaration(legal)))
    return root ?? throwUnreadable(`${part ?? 'it'} is empty`)
  } catch (error) {
    if (error instanceof RangeError) throwTooDeep()
    if (!(error instanceof XmlError)) throw error
    const { line, column, message } = error
    const fault = message.replace(/ \(line .*/s, '')
    throwSyntaxError({ format: 'well-formed XML', fault, line, column }, part)
  }
}

function isList(attribute: string, ownerTag: string): boolean {
  if (attribute === 'value') return ownerTag !== 'referenceElement'
  return LISTS.has(attribute)
}

/** An element's attributes, in the form that they have in JSON. The tag gives the `modelType`. */
function toRecord(element: XmlElement): Raw {
  const tag = localNameOf(element)
  const record: Record<string, unknown> = Object.create(null)
  record.modelType = tag
  for (const child of childrenOf(element)) {
    const name = localNameOf(child)
    const members = childrenOf(child)
    if (!members.length) record[name] ??= child.text
    else if (isList(name, tag)) record[name] = [record[name] ?? [], members.map(toRecord)].flat()
    else record[name] = toRecord(child)
  }
  return record
}

function refuseOldVersion(root: XmlElement): void {
  if (localNameOf(root) !== 'aasenv') return
  const namespaces = Object.values(root.attributes).join(' ')
  const major = /admin-shell\.io\/aas\/([12])\/0/.exec(namespaces)?.[1]
  if (major) throwUnreadable(`it is AAS ${major}.0`)
}

export function readXml(text: string, findings: Findings, part?: string): Raw {
  const root = parseRoot(text, findings, part)
  refuseOldVersion(root)
  try {
    return toRecord(root)
  } catch (error) {
    if (error instanceof RangeError) throwTooDeep()
    throw error
  }
}
