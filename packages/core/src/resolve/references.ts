import { leavesOf, type Node } from '../migrate/graph.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { rdf, rdfs, samm } from '../vocabulary/terms.ts'
import type { SourceFile } from './model-file.ts'
import type { Linker } from './linker.ts'

/** Works out what depends on what. Everything here loops and nothing recurses, since it runs before depth is checked. */
export class References {
  readonly #linker: Linker
  readonly #targets = new Map<Node, readonly Node[]>()
  readonly #depths = new Map<Node, number>()

  constructor(linker: Linker) {
    this.#linker = linker
  }

  /** The nodes that a node refers to. */
  targetsOf(node: Node): readonly Node[] {
    let targets = this.#targets.get(node)
    if (targets) return targets
    const found: Node[] = []
    const isInstance = this.#linker.kindOf(node) === 'EntityInstance'
    for (const { predicate, object } of node.statements) {
      if (object.kind === 'literal' || predicate === samm.see) continue
      if (
        !isInstance &&
        !isBuiltIn(predicate) &&
        predicate !== rdf.type &&
        predicate !== rdfs.subClassOf
      )
        continue
      for (const term of leavesOf(object)) {
        const target = this.#linker.nodeOf(term)
        if (target) found.push(target)
      }
    }
    this.#targets.set(node, (targets = found))
    return targets
  }

  /**
   * All that `roots` use. A value of an abstract Entity is one of the Entities in `files` that extend it, so where one is a
   * data type, those are used too.
   */
  reach(roots: Iterable<Node>, files: readonly SourceFile[]): Set<Node> {
    const reached = new Set(roots)
    for (const node of reached) {
      for (const target of this.targetsOf(node)) reached.add(target)
      const dataType = this.#linker.follow(node, samm.dataType)
      if (dataType && this.#linker.kindOf(dataType) === 'AbstractEntity')
        for (const each of this.descendantsOf(dataType, files)) reached.add(each)
    }
    return reached
  }

  readonly #children = new WeakMap<readonly SourceFile[], Map<Node, Node[]>>()

  /** The Entities in `files` that extend `entity`, directly or not. */
  descendantsOf(entity: Node, files: readonly SourceFile[]): Node[] {
    if (!this.#children.has(files)) {
      const children = new Map<Node, Node[]>()
      for (const node of files.flatMap(({ document }) => [...document.named.values()])) {
        const parent = this.#linker.follow(node, samm.extends)
        if (parent && this.#linker.is(node, 'Entity', 'AbstractEntity'))
          children.set(parent, [...(children.get(parent) ?? []), node])
      }
      this.#children.set(files, children)
    }
    const found = new Set([entity])
    for (const each of found)
      for (const child of this.#children.get(files)!.get(each) ?? []) found.add(child)
    return [...found].slice(1)
  }

  /** The length of the longest chain of references from a node, without going round a cycle. */
  depthOf(root: Node): number {
    const depths = this.#depths
    const stack = depths.has(root) ? [] : [{ node: root, next: 0, deepest: 0 }]
    while (stack.length) {
      const frame = stack.at(-1)!
      // A node on the stack counts as 0, which cuts cycles.
      depths.set(frame.node, 0)
      const target = this.targetsOf(frame.node)[frame.next]
      if (!target) {
        depths.set(frame.node, frame.deepest + 1)
        stack.pop()
      } else if (depths.has(target)) {
        frame.deepest = Math.max(frame.deepest, depths.get(target)!)
        frame.next++
      } else {
        stack.push({ node: target, next: 0, deepest: 0 })
      }
    }
    return depths.get(root)!
  }
}
