import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Node } from '../migrate/graph.ts'
import type { ModelSource } from '../resolve/strategy.ts'

export class UserShapes {
  constructor(_sources: readonly ModelSource[]) {}

  faults(): readonly Diagnostic[] {
    return []
  }

  check(_nodes: Iterable<Node>): Promise<Diagnostic[]> {
    return Promise.resolve([])
  }
}
