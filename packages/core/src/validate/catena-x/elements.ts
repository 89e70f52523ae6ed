// The items of Catena-X's review checklist that are about one element.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import {
  literalOf,
  objectOf,
  objectsOf,
  type LiteralTerm,
  type Located,
  type Node,
} from '../../migrate/graph.ts'
import { builtInNode } from '../../resolve/built-in-nodes.ts'
import type { Linker } from '../../resolve/linker.ts'
import { tryUrn, type ModelUrn } from '../../urn/urn.ts'
import { UNIT } from '../../vocabulary/namespaces.ts'
import { samm } from '../../vocabulary/terms.ts'
import { findMisnaming } from '../advice.ts'
import { isScalarType, leafTypeOf, showType } from '../data-types.ts'
import { Scope } from '../scope.ts'

/** One word with a hump or an underscore. It lets "eMobility", "kWh" and "IoT" pass. */
const looksLikeIdentifier = (text: string): boolean =>
  /^\w+$/.test(text) && /[a-z]{2}[A-Z]|[a-z]_+[a-zA-Z]/.test(text)

const isEnglish = ({ language = '' }: LiteralTerm): boolean => /^en(-|$)/i.test(language)

const textsOf = (node: Node, attribute: string): LiteralTerm[] =>
  objectsOf(node, attribute).filter((term) => term.kind === 'literal')

const comparable = ({ value }: LiteralTerm): string => value.trim().replace(/\.$/, '').toLowerCase()

function checkDocumentation(scope: Scope): void {
  const isDocumented = (attribute: string): boolean =>
    textsOf(scope.node, attribute).some((text) => isEnglish(text) && text.value.trim())
  const missing = [samm.preferredName, samm.description]
    .filter((attribute) => !isDocumented(attribute))
    .map((attribute) => scope.short(attribute))
  if (missing.length) scope.report('catena-x-undocumented', { subject: scope.subject, missing })
}

function checkTexts(scope: Scope): void {
  const descriptions = textsOf(scope.node, samm.description)
  for (const name of textsOf(scope.node, samm.preferredName)) {
    const { subject } = scope
    if (looksLikeIdentifier(name.value)) {
      scope.report('catena-x-preferred-name', { subject, name: name.value }, name)
    }
    const repeat = descriptions.find(
      (text) => text.language === name.language && comparable(text) === comparable(name),
    )
    if (repeat) scope.report('catena-x-same-texts', { subject }, repeat)
  }
}

function checkReservedName(scope: Scope, name: string, at?: Located): void {
  const isReserved = name.replace(/[_\W]/g, '').toLowerCase() === 'catenaxid'
  if (isReserved) scope.report('catena-x-reserved-name', { name }, at)
}

function checkPayloadName(scope: Scope): void {
  const term = literalOf(scope.node, samm.payloadName)
  if (!term) return
  checkReservedName(scope, term.value, term)
  if (term.value.includes('__')) scope.report('catena-x-payload-name', { name: term.value }, term)
}

function checkCharacteristicName(scope: Scope, property: ModelUrn): void {
  const term = objectOf(scope.node, samm.characteristic)
  const urn = term?.kind === 'iri' ? tryUrn(term.iri) : undefined
  // The modeller cannot rename what SAMM or another model defines.
  if (urn?.prefix !== property.prefix) return
  if (urn.name.toLowerCase() !== property.name.toLowerCase()) return
  const data = { subject: scope.subject, characteristic: scope.short(String(urn)) }
  scope.report('catena-x-characteristic-name', data, term)
}

function checkHasExample(scope: Scope): void {
  const { node, linker } = scope
  if (objectOf(node, samm.exampleValue)) return
  const type = leafTypeOf(linker.follow(node, samm.characteristic), linker)
  if (!isScalarType(type)) return
  scope.report('catena-x-example', { subject: scope.subject, type: showType(scope, type) })
}

function checkNamedElement(scope: Scope, urn: ModelUrn): void {
  const { subject, kind } = scope
  const misnaming = findMisnaming(scope, urn.name, { everyKind: true })
  if (misnaming) scope.report('catena-x-naming', misnaming)
  // The attributes of an instance are the Properties of its Entity.
  if (kind !== 'EntityInstance') checkDocumentation(scope)
  if (kind === 'Property') {
    checkReservedName(scope, urn.name)
    checkCharacteristicName(scope, urn)
    checkHasExample(scope)
  }
  if (kind === 'Aspect' && urn.namespace.startsWith('io.catenax.shared.')) {
    scope.report('catena-x-shared-aspect', { subject })
  }
  if (kind === 'Unit' && scope.linker.is(builtInNode(UNIT + urn.name), 'Unit')) {
    scope.report('catena-x-unit', { subject, unit: scope.short(UNIT + urn.name) })
  }
}

export function reviewNode(node: Node, linker: Linker): Diagnostic[] {
  const scope = new Scope(node, linker)
  const urn = tryUrn(node.iri ?? '')
  if (scope.kind && urn?.name) checkNamedElement(scope, urn)
  checkTexts(scope)
  checkPayloadName(scope)
  return scope.faults
}
