import { isSet, literalOf, objectOf, objectsOf, type Located } from '../migrate/graph.ts'
import { COMMON_ATTRIBUTES, classNamed } from '../vocabulary/classes.ts'
import { scalarIri } from '../vocabulary/datatypes.ts'
import { rdf, samm, sammC } from '../vocabulary/terms.ts'
import { isMeantAsElement, isUseNode } from './node-roles.ts'
import type { Scope } from './scope.ts'

/** Reports what has a clear meaning, and builds here, but keeps ESMF from taking the model. */
export function checkPortability(scope: Scope): void {
  const { node, linker, kind } = scope
  if (isUseNode(node, linker)) checkBrackets(scope)
  else if (!kind) checkNonElement(scope)
  else if (kind === 'EntityInstance') checkInstance(scope)
  else checkElement(scope)
}

function reportRefusal(scope: Scope, what: string, at?: Located): void {
  scope.report('refused-by-esmf', { subject: scope.subject, what }, at)
}

function checkBrackets(scope: Scope): void {
  const { node, linker } = scope
  for (const flag of [samm.optional, samm.notInPayload]) {
    const value = literalOf(node, flag)
    if (value?.datatype !== scalarIri('boolean') || value.value !== '1') continue
    reportRefusal(scope, `1 in place of true for ${scope.short(flag)}`, value)
  }
  const isAbstract = linker.is(linker.follow(node, samm.property), 'AbstractProperty')
  // A mark that says something has been reported as ignored.
  const saysSomething =
    isSet(node, samm.optional) || isSet(node, samm.notInPayload) || objectOf(node, samm.payloadName)
  if (isAbstract && !saysSomething && linker.is(node.parent?.node, 'AbstractEntity')) {
    reportRefusal(scope, 'brackets around an abstract Property')
  }
}

/** ESMF takes every named subject with a type for an element. */
function checkNonElement(scope: Scope): void {
  const { node, linker } = scope
  const type = objectOf(node, rdf.type)
  if (!type || node.iri === undefined || node.iri.startsWith('urn:samm:')) return
  if (!isMeantAsElement(node, linker)) reportRefusal(scope, 'a type that is no class of SAMM', type)
}

function checkInstance(scope: Scope): void {
  for (const statement of scope.node.statements) {
    const { predicate } = statement
    if (!COMMON_ATTRIBUTES.some(({ iri }) => iri === predicate)) continue
    reportRefusal(scope, `${scope.short(predicate)}, which is no Property of its Entity`, statement)
  }
}

function checkElement(scope: Scope): void {
  const { node, kind } = scope
  const types = objectsOf(node, rdf.type)
  if (!types.some((type) => type.kind === 'iri' && classNamed(type.iri))) {
    reportRefusal(scope, "a class of the model's own", types[0])
  }
  if (kind === 'QuantityKind' && !objectOf(node, samm.preferredName)) {
    reportRefusal(scope, 'no samm:preferredName')
  }
  const example = kind === 'Property' ? objectOf(node, samm.exampleValue) : undefined
  if (example?.kind === 'list' && !example.items.length) {
    reportRefusal(scope, 'an empty list as its example', example)
  }
  const code = kind === 'LanguageConstraint' ? literalOf(node, sammC.languageCode) : undefined
  if (code?.language) reportRefusal(scope, 'a language tag on its code', code)
}
