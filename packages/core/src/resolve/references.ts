import { append, getOrCreate, getOrThrow } from '../common/maps.ts'
import { leavesOf, type Node } from '../migrate/graph.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { rdf, rdfs, samm } from '../vocabulary/terms.ts'
import type { Linker } from './linker.ts'
import type { SourceFile } from './model-file.ts'

const isStructural = (predicate: string): boolean =>
  isBuiltIn(predicate) || predicate === rdf.type || predicate === rdfs.subClassOf

/** Works out what depends on what. Nothing here recurses, since it runs before depth is checked. */
export class References {
  readonly #linker: Linker
  readonly #targets = new Map<Node, readonly Node[]>()
  readonly #depths = new Map<Node, number>()
  readonly #children = new WeakMap<readonly SourceFile[], Map<Node, Node[]>>()

  constructor(linker: Linker) {
    this.#linker = linker
  }

  /** The nodes that a node refers to. */
  targetsOf(node: Node): readonly Node[] {
    return getOrCreate(this.#targets, node, () => this.#findTargets(node))
  }

  /**
   * All that `roots` use. A value of an abstract Entity is one of the Entities in `files` that
   * extend it, so where one is a data type, those are used too.
   */
  reach(roots: Iterable<Node>, files: readonly SourceFile[]): Set<Node> {
    const reached = new Set(roots)
    const expanded = new Set<Node>()
    for (const node of reached) {
      for (const target of this.targetsOf(node)) reached.add(target)
      const dataType = this.#linker.follow(node, samm.dataType)
      if (!dataType || expanded.has(dataType)) continue
      if (this.#linker.kindOf(dataType) !== 'AbstractEntity') continue
      expanded.add(dataType)
      for (const each of this.descendantsOf(dataType, files)) reached.add(each)
    }
    return reached
  }

  /** The Entities in `files` that extend `entity`, directly or not. */
  descendantsOf(entity: Node, files: readonly SourceFile[]): Node[] {
    const children = getOrCreate(this.#children, files, () => this.#findChildren(files))
    const found = new Set([entity])
    for (const each of found) {
      for (const child of children.get(each) ?? []) found.add(child)
    }
    return [...found].slice(1)
  }

  /** The length of the longest chain of references from a node, without going round a cycle. */
  depthOf(root: Node): number {
    const depths = this.#depths
    const stack = depths.has(root) ? [] : [{ node: root, next: 0, deepest: 0 }]
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      // A node on the stack counts as 0, which cuts cycles.
      depths.set(frame.node, 0)
      const target = this.targetsOf(frame.node)[frame.next]
      if (!target) {
        depths.set(frame.node, frame.deepest + 1)
        stack.pop()
      } else if (depths.has(target)) {
        frame.deepest = Math.max(frame.deepest, getOrThrow(depths, target))
        frame.next++
      } else {
        stack.push({ node: target, next: 0, deepest: 0 })
      }
    }
    return getOrThrow(depths, root)
  }

  #findTargets(node: Node): Node[] {
    const targets: Node[] = []
    const isInstance = this.#linker.kindOf(node) === 'EntityInstance'
    for (const { predicate, object } of node.statements) {
      if (object.kind === 'literal' || predicate === samm.see) continue
      if (!isInstance && !isStructural(predicate)) continue
      for (const term of leavesOf(object)) {
        const target = this.#linker.nodeOf(term)
        if (target) targets.push(target)
      }
    }
    return targets
  }

  #findChildren(files: readonly SourceFile[]): Map<Node, Node[]> {
    const children = new Map<Node, Node[]>()
    for (const node of files.flatMap(({ document }) => [...document.named.values()])) {
      const parent = this.#linker.follow(node, samm.extends)
      const isEntity = parent && this.#linker.is(node, 'Entity', 'AbstractEntity')
      if (isEntity) append(children, parent, node)
    }
    return children
  }
}
