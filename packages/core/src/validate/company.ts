import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { isSet, itemsOf, objectOf, type Node } from '../migrate/graph.ts'
import { usesOf, type UseNode } from '../model/uses.ts'
import type { Linker } from '../resolve/linker.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import type { References } from '../resolve/references.ts'
import { samm } from '../vocabulary/terms.ts'
import { Scope } from './scope.ts'

const isHidden = ({ marks }: UseNode): boolean => !!marks && isSet(marks, samm.notInPayload)

/** The rules that ask whether some other element exists. Their answer depends on the files that a model has in its company. */
export function checkCompany(
  nodes: Iterable<Node>,
  files: readonly SourceFile[],
  linker: Linker,
  references: References,
): Diagnostic[] {
  let enumerations: Node[] | undefined
  let enumerated: Set<Node> | undefined
  const faults: Diagnostic[] = []
  for (const node of nodes) {
    const dataType = linker.follow(node, samm.dataType)
    const isAbstract =
      dataType && linker.kindOf(dataType) === 'AbstractEntity' && !linker.is(node, 'TimeSeries')
    const mayHide =
      linker.kindOf(node) === 'Entity' &&
      itemsOf(node, samm.properties).some(
        (term) => term.kind === 'blank' && objectOf(term.node, samm.notInPayload),
      )
    if (!isAbstract && !mayHide) continue

    const scope = new Scope(node, linker)
    const { subject } = scope
    if (isAbstract && !references.descendantsOf(dataType, files).length) {
      scope.report(
        'abstract-data-type',
        { subject, entity: scope.short(dataType.iri ?? '') },
        objectOf(node, samm.dataType),
      )
    }
    const uses = mayHide ? usesOf(itemsOf(node, samm.properties), linker).merged : []
    for (const { predicate, marks } of uses.filter(isHidden)) {
      enumerations ??= files.flatMap(({ document }) =>
        document.nodes.filter((each) => linker.is(each, 'Enumeration')),
      )
      enumerated ??= references.reach(enumerations, files)
      const reason = !enumerated.has(node)
        ? 'no Enumeration uses this Entity'
        : uses.every(isHidden) &&
            enumerations.some((each) => linker.follow(each, samm.dataType) === node)
          ? 'it has no other Property for the payload'
          : undefined
      if (reason)
        scope.report(
          'invalid-not-in-payload',
          { subject, property: scope.short(predicate), reason },
          marks,
        )
    }
    faults.push(...scope.faults)
  }
  return faults
}
