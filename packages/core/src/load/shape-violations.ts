import type { Term } from '@rdfjs/types'
import type SHACLValidator from 'rdf-validate-shacl'
import { append } from '../common/maps.ts'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { locationOf, namedAround, type Located, type Node } from '../migrate/graph.ts'
import type { LocatedQuad } from '../resolve/quads.ts'
import { localNameOf, shortIri } from '../vocabulary/namespaces.ts'

export const SH = 'http://www.w3.org/ns/shacl#'

type ShaclResult = Awaited<ReturnType<SHACLValidator['validate']>>['results'][number]

/** The results of a SHACL run, each at its place in the model. */
export function describeViolations(
  results: readonly ShaclResult[],
  quads: readonly LocatedQuad[],
): Diagnostic[] {
  const bySubject = new Map<string, LocatedQuad[]>()
  const byObject = new Map<string, LocatedQuad[]>()
  for (const each of quads) {
    append(bySubject, each.quad.subject.value, each)
    append(byObject, each.quad.object.value, each)
  }

  function locate({ focusNode, path, value }: ShaclResult): Omit<LocatedQuad, 'quad'> | undefined {
    const own = bySubject.get(focusNode.value)?.filter(({ quad }) => quad.subject.equals(focusNode))
    const node = own?.[0]?.node
    if (!node)
      return byObject.get(focusNode.value)?.find(({ quad }) => quad.object.equals(focusNode))
    const isOnPath = (predicate: Term): boolean =>
      path?.termType !== 'NamedNode' || predicate.equals(path)
    const offender = own.find(({ quad }) => isOnPath(quad.predicate) && quad.object.equals(value))
    return { node, located: offender?.located ?? node }
  }

  return results.flatMap((result) => {
    const found = locate(result)
    // SAMM's own elements have no path, and the user cannot change them.
    return found?.node.document.path ? describeViolation(result, found.node, found.located) : []
  })
}

function describeViolation(result: ShaclResult, node: Node, located: Located): Diagnostic {
  const { path, message, severity, sourceShape, sourceConstraintComponent } = result
  const element = namedAround(node)?.iri
  const shorten = (iri: string): string => shortIri(iri, node.document.namespace)
  const component = localNameOf(sourceConstraintComponent.value).replace('ConstraintComponent', '')
  const attribute = path?.termType === 'NamedNode' ? path.value : undefined
  const owner = element ? shorten(element) : 'An anonymous node'
  const data = {
    subject: attribute ? `${owner}, ${shorten(attribute)}` : owner,
    text: message[0]?.value ?? `It breaks the ${component} constraint of a shape.`,
    shape: sourceShape.termType === 'NamedNode' ? sourceShape.value : undefined,
    component,
    path: attribute,
  }
  return {
    ...diagnostic('shape-violation', data, { ...locationOf(located), element }),
    severity: severity.value === `${SH}Violation` ? 'error' : 'warning',
  }
}
