import { blocksBuild, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { objectOf, type Node } from '../migrate/graph.ts'
import { ModelBuilder } from '../model/builder.ts'
import type { ModelElement } from '../model/elements.ts'
import { isAspect } from '../model/guards.ts'
import type { Finder } from '../resolve/finder.ts'
import { Linker } from '../resolve/linker.ts'
import { MOST_PARSED, type SourceFile } from '../resolve/model-file.ts'
import { References } from '../resolve/references.ts'
import type { ModelSource } from '../resolve/strategy.ts'
import { Checker } from '../validate/checker.ts'
import { checkPayload } from '../validate/payload.ts'
import { samm } from '../vocabulary/terms.ts'
import { UserShapes } from './user-shapes.ts'

/**
 * What is known of parsed files: their links, their faults and their elements. It holds their
 * nodes, and so goes when they go.
 */
export class Analysis {
  readonly linker: Linker
  readonly references: References
  readonly checker: Checker
  readonly shapes: UserShapes
  #firstSize = 0

  constructor(finder: Finder, shapes: readonly ModelSource[] = []) {
    this.linker = new Linker(finder)
    this.references = new References(this.linker)
    this.checker = new Checker(this.linker, this.references)
    this.shapes = new UserShapes(shapes)
  }

  /**
   * What it held when first asked does not count. Otherwise a large file that all Aspects use would
   * be parsed again for each.
   */
  hasGrownLarge(): boolean {
    const size = this.linker.files.reduce((sum, { parsedSize }) => sum + parsedSize, 0)
    this.#firstSize ||= size
    return size - this.#firstSize > MOST_PARSED
  }

  async faultsOf(
    roots: readonly SourceFile[],
    nodes: ReadonlySet<Node>,
    files: readonly SourceFile[],
  ): Promise<Diagnostic[]> {
    const documents = new Set(roots.map(({ document }) => document))
    const faults = [...this.checker.faultsAmong(nodes, files), ...(await this.shapes.check(nodes))]
    for (const node of nodes) {
      documents.add(node.document)
      for (const fault of this.checker.faultsOf(node)) faults.push(fault)
    }
    return [...[...documents].flatMap(({ diagnostics }) => diagnostics), ...faults]
  }

  /** None, where another fault leaves the payload undefined. */
  payloadFaultsOf(aspect: Node, files: readonly SourceFile[]): Diagnostic[] {
    const used = this.references.reach([aspect], files)
    if (this.#isBlocked(used)) return []
    // Only an abstract Entity makes a payload depend on the model's files. Without one, the
    // checker's own elements will do.
    const hasAbstract = [...used].some((node) => this.linker.kindOf(node) === 'AbstractEntity')
    const elements = hasAbstract
      ? this.build([aspect], used, files)
      : [this.checker.builder.build(aspect)]
    return elements.filter(isAspect).flatMap(checkPayload)
  }

  /**
   * Each model gets its own elements, since what extends an Entity depends on the model's files.
   */
  build(
    roots: readonly Node[],
    used: ReadonlySet<Node>,
    files: readonly SourceFile[],
  ): ModelElement[] {
    const builder = new ModelBuilder(this.linker)
    for (const node of this.#withSiblings(used, files)) {
      const isEntity = this.linker.is(node, 'Entity', 'AbstractEntity')
      if (isEntity && objectOf(node, samm.extends)) builder.build(node)
    }
    return roots.filter((node) => this.linker.kindOf(node)).map((node) => builder.build(node))
  }

  /**
   * An abstract parent brings the other Entities that extend it. No payload holds them, so one that
   * is faulty is just left out.
   */
  #withSiblings(used: ReadonlySet<Node>, files: readonly SourceFile[]): Set<Node> {
    const nodes = new Set(used)
    for (const node of nodes) {
      if (this.linker.kindOf(node) !== 'AbstractEntity') continue
      for (const sibling of this.references.descendantsOf(node, files)) {
        if (nodes.has(sibling)) continue
        const needed = this.references.reach([sibling], files)
        if (this.#isBlocked(needed)) continue
        for (const each of needed) nodes.add(each)
      }
    }
    return nodes
  }

  #isBlocked(nodes: ReadonlySet<Node>): boolean {
    return [...nodes].some((node) => this.checker.faultsOf(node).some(blocksBuild))
  }
}
