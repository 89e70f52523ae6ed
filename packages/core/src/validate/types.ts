import { objectOf, objectsOf, type Node } from '../migrate/graph.ts'
import { builtInNode } from '../resolve/built-in-nodes.ts'
import type { Linker } from '../resolve/linker.ts'
import { readUrn } from '../urn/urn.ts'
import { CLASSES, isSubclass } from '../vocabulary/classes.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { rdf, rdfs, samm } from '../vocabulary/terms.ts'
import { checkVersionOf, isDangling, reportUnresolved } from './references.ts'
import type { Scope } from './scope.ts'

const USE_LISTS = new Set([samm.properties, samm.input, samm.output, samm.parameters])

/** An anonymous node that says how a Property is used. */
export const isUseNode = (node: Node, linker: Linker): boolean =>
  node.iri === undefined &&
  USE_LISTS.has(node.parent?.predicate ?? '') &&
  !objectOf(node, rdf.type) &&
  !linker.kindOf(node)

/** Whether a node is meant as a SAMM element. A file may hold other triples too, such as a licence. */
export function isMeantAsElement(node: Node, linker: Linker): boolean {
  if (isUseNode(node, linker) || objectOf(node, rdfs.subClassOf)) return false
  const hasSammType = objectsOf(node, rdf.type).some(
    (type) => type.kind === 'iri' && type.iri.startsWith('urn:samm:'),
  )
  if (hasSammType) return true
  return node.iri === undefined
    ? isBuiltIn(node.parent?.predicate ?? '') && node.parent?.predicate !== samm.see
    : node.statements.some(({ predicate }) => predicate.startsWith('urn:samm:'))
}

/** Checks a node's type and name. Returns whether its attributes can be checked against a class. */
export function checkType(scope: Scope): boolean {
  const { node, linker, kind } = scope
  const types = objectsOf(node, rdf.type)
  if (!kind) {
    if (isMeantAsElement(node, linker)) reportUntyped(scope)
    return false
  }
  for (const type of types) if (type.kind === 'iri') checkVersionOf(scope, type)
  const rival =
    types.length > 1 &&
    types.find((type, index) => {
      const other = linker.kindGivenBy(type)
      if (other === 'EntityInstance' || kind === 'EntityInstance')
        return other !== undefined && (other !== kind || index > 0)
      return other !== undefined && !isSubclass(kind, other)
    })
  if (rival) {
    scope.report(
      'several-types',
      {
        subject: node.iri ? scope.short(node.iri) : scope.subject,
        types: types.map((type) => scope.show(type)),
      },
      rival,
    )
    return false
  }
  if (node.iri !== undefined) checkUrn(scope, node.iri)
  else if (kind !== 'EntityInstance' && CLASSES.get(kind)!.named)
    scope.report('anonymous-element', { type: scope.short(CLASSES.get(kind)!.iri) })
  return true
}

function checkUrn(scope: Scope, iri: string): void {
  const urn = readUrn(iri)
  const isNamespace = scope.kind === 'Namespace'
  const reason =
    typeof urn === 'string'
      ? urn
      : isNamespace && (urn.name || !iri.endsWith('#'))
        ? 'that of a Namespace ends with "#"'
        : !isNamespace && !urn.name
          ? 'it has no name after the "#"'
          : undefined
  if (reason) scope.report('invalid-urn', { urn: iri, reason })
  else if (isBuiltIn(iri))
    scope.report('reserved-namespace', {
      subject: scope.subject,
      replaces: builtInNode(iri) !== undefined,
    })
}

function reportUntyped(scope: Scope): void {
  const { node, linker, subject } = scope
  const type = objectsOf(node, rdf.type).find(
    (term) => term.kind === 'iri' && term.iri.startsWith('urn:samm:'),
  )
  const target = linker.nodeOf(type)
  if (type?.kind === 'iri' && !target && isDangling(type.iri))
    return reportUnresolved(scope, type, rdf.type, true)
  if (type && target && linker.kindOf(target))
    return scope.report('instance-of-instance', { subject, type: scope.show(type) }, type)
  // An instance of an Entity that has lost its own type would only repeat that fault.
  if (target && !objectOf(target, rdf.type) && isMeantAsElement(target, linker)) return
  const likely = [...CLASSES.values()].find(({ attributes }) =>
    node.statements.every(({ predicate }) =>
      attributes.some(({ iri, max }) => iri === predicate && max > 0),
    ),
  )
  scope.report(
    'missing-type',
    {
      subject,
      likely: likely && likely.name !== 'Namespace' ? scope.short(likely.iri) : undefined,
    },
    type,
  )
}
