import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml'
import type { Findings } from '../findings.ts'
import type { Raw } from './raw.ts'
import { refuse, refuseDepth, unreadable } from './refusal.ts'

const LISTS = new Set([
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

// eslint-disable-next-line no-control-regex -- XML forbids these, as characters and as references, but editors write them
const FORBIDDEN =
  /[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|&#0*([0-8]|1[124-9]|2\d|3[01]);|&#x0*([0-8bcef]|1[0-9a-f]);/gi

const localNameOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1)

export const childrenOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => child instanceof XmlElement)

/** The parser neither expands entities nor loads anything. `part` names the text inside an AASX. */
export function rootOf(text: string, findings: Findings, part?: string): XmlElement {
  if (text.includes('<!ENTITY') && /<!DOCTYPE[^>]*\[/.test(text))
    refuse('it declares XML entities, which AAS never needs')
  const legal = text.replace(FORBIDDEN, ' ')
  if (legal !== text) findings.broken('The XML has control characters, which are read as spaces')
  try {
    return parseXml(
      legal.replace(/^\s*<\?xml\s.*?\?>/s, (declaration) => declaration.replace(/\S/g, ' ')),
    ).root!
  } catch (error) {
    if (error instanceof RangeError) refuseDepth()
    if (!(error instanceof XmlError)) throw error
    const { line, column, message } = error
    const fault = message.split(' (line ')[0]!
    return part
      ? unreadable(`${part} is no well-formed XML at ${line}:${column} (${fault})`)
      : unreadable(`it is no well-formed XML (${fault})`, { line, column })
  }
}

/** An element's attributes, in the form that they have in JSON. The tag stands for the `modelType`. */
function recordOf(element: XmlElement): Raw {
  const tag = localNameOf(element)
  const record: Record<string, unknown> = Object.assign(Object.create(null), { modelType: tag })
  for (const child of childrenOf(element)) {
    const name = localNameOf(child)
    const members = childrenOf(child)
    if (!members.length) record[name] ??= child.text
    else if (LISTS.has(name) || (name === 'value' && tag !== 'referenceElement'))
      record[name] = [record[name] ?? [], members.map(recordOf)].flat()
    else record[name] = recordOf(child)
  }
  return record
}

export function readXml(text: string, findings: Findings, part?: string): Raw {
  const root = rootOf(text, findings, part)
  const old = Object.values(root.attributes)
    .map((value) => /admin-shell\.io\/aas\/([12])\/0/.exec(value)?.[1])
    .find(Boolean)
  if (old && localNameOf(root) === 'aasenv') unreadable(`it is AAS ${old}.0`)
  try {
    return recordOf(root)
  } catch (error) {
    if (error instanceof RangeError) refuseDepth()
    throw error
  }
}
