import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Node } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import type { References } from '../resolve/references.ts'

export class Checker {
  constructor(_linker: Linker, _references: References) {}

  faultsOf(_node: Node): readonly Diagnostic[] {
    return []
  }

  adviceOn(_node: Node): readonly Diagnostic[] {
    return []
  }
}
