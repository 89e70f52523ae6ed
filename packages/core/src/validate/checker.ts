import { blocksBuild, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { objectOf, type Node } from '../migrate/graph.ts'
import { ModelBuilder } from '../model/builder.ts'
import type { Characteristic } from '../model/characteristics.ts'
import type { Shape } from '../payload/shape.ts'
import { Shapes } from '../payload/shapes.ts'
import type { Linker } from '../resolve/linker.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import type { References } from '../resolve/references.ts'
import { CLASSES, COMMON_ATTRIBUTES, USE_ATTRIBUTES } from '../vocabulary/classes.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { advise } from './advice.ts'
import { checkAttributes } from './attributes.ts'
import { checkCharacteristic } from './characteristics.ts'
import { checkCompany } from './company.ts'
import { checkConstraint } from './constraints.ts'
import { checkDefinitionEnds } from './cycles.ts'
import { checkInstance } from './instances.ts'
import { checkPropertyLists } from './properties.ts'
import { whyUnsatisfiable } from './satisfiable.ts'
import { Scope } from './scope.ts'
import { checkType, isUseNode } from './types.ts'
import { checkAssertedValues, checkEnumerationIn, checkExample } from './values.ts'

/** Beside `samm:property`, a node cannot redefine the Property. */
const REFERENCE_ATTRIBUTES = USE_ATTRIBUTES.filter(
  ({ iri }) => iri !== samm.characteristic && iri !== samm.exampleValue,
)

/**
 * Checks each node once, however many Aspects use it. First comes its definition. Then come the values that it gives, held to
 * the very shapes that the emitters read.
 */
export class Checker {
  /** Its elements are shared by all models. */
  readonly builder: ModelBuilder
  readonly #linker: Linker
  readonly #references: References
  readonly #shapes = new Shapes()
  readonly #ofDefinition = new Map<Node, readonly Diagnostic[]>()
  readonly #all = new Map<Node, readonly Diagnostic[]>()
  readonly #soundShapes = new Map<Node, Shape | undefined>()

  constructor(linker: Linker, references: References) {
    this.#linker = linker
    this.#references = references
    this.builder = new ModelBuilder(linker)
  }

  faultsOf(node: Node): readonly Diagnostic[] {
    let faults = this.#all.get(node)
    if (!faults) {
      const ofDefinition = this.#definitionFaultsOf(node)
      const ofValues = this.#run(node, (scope) => this.#checkValues(scope))
      this.#all.set(
        node,
        (faults = ofValues.length ? [...ofDefinition, ...ofValues] : ofDefinition),
      )
    }
    return faults
  }

  /** The faults of `nodes` that depend on which `files` the model has. None of them blocks a build. */
  faultsAmong(nodes: Iterable<Node>, files: readonly SourceFile[]): Diagnostic[] {
    return checkCompany(nodes, files, this.#linker, this.#references)
  }

  adviceOn(node: Node): readonly Diagnostic[] {
    return this.#run(node, advise)
  }

  #run(node: Node, check: (scope: Scope) => void): readonly Diagnostic[] {
    // SAMM's own elements are in no file.
    if (!node.document.path) return NONE
    const scope = new Scope(node, this.#linker)
    check(scope)
    return scope.faults.length ? scope.faults : NONE
  }

  #definitionFaultsOf(node: Node): readonly Diagnostic[] {
    if (!this.#ofDefinition.has(node))
      this.#ofDefinition.set(
        node,
        this.#run(node, (scope) => this.#checkDefinition(scope)),
      )
    return this.#ofDefinition.get(node)!
  }

  #checkDefinition(scope: Scope): void {
    const { node, linker, kind } = scope
    if (isUseNode(node, linker))
      return checkAttributes(
        scope,
        objectOf(node, samm.property) ? REFERENCE_ATTRIBUTES : USE_ATTRIBUTES,
      )
    if (!checkType(scope) || !kind) return
    checkAttributes(
      scope,
      kind === 'EntityInstance' ? COMMON_ATTRIBUTES : CLASSES.get(kind)!.attributes,
    )
    if (this.#isTooDeep(scope)) return
    if (
      linker.is(node, 'Trait', 'Collection', 'Either', 'Entity', 'AbstractEntity', 'EntityInstance')
    )
      checkDefinitionEnds(scope)
    if (linker.is(node, 'Characteristic')) checkCharacteristic(scope)
    else if (linker.is(node, 'Constraint')) checkConstraint(scope)
    else if (kind === 'EntityInstance') checkInstance(scope)
    else if (linker.is(node, 'Aspect', 'Entity', 'AbstractEntity', 'Operation', 'Event'))
      checkPropertyLists(scope)
  }

  /** Reported once, where a chain passes the limit. Whatever lies above that reaches it, and so is blocked too. */
  #isTooDeep(scope: Scope): boolean {
    const depthOf = (node: Node): number => this.#references.depthOf(node)
    if (depthOf(scope.node) <= LIMITS.depth) return false
    const isReportedBelow = this.#references
      .targetsOf(scope.node)
      .some(
        (target) =>
          depthOf(target) > LIMITS.depth &&
          depthOf(target) < depthOf(scope.node) &&
          this.#linker.kindOf(target),
      )
    if (!isReportedBelow)
      scope.report('limit', {
        what: `The chain of references from ${scope.subject}`,
        limit: LIMITS.depth,
      })
    return true
  }

  #checkValues(scope: Scope): void {
    const { node, kind, linker } = scope
    if (this.#references.depthOf(node) > LIMITS.depth) return
    const shapeOf = (characteristic: Node | undefined): Shape | undefined => {
      const shape = this.#soundShapeOf(characteristic)
      return shape && whyUnsatisfiable(shape) ? undefined : shape
    }
    if (kind === 'Property' || isUseNode(node, linker)) checkExample(scope, shapeOf)
    if (kind === 'EntityInstance') checkAssertedValues(scope, shapeOf)
    if (kind !== 'Trait') return
    const shape = this.#soundShapeOf(node)
    const reason = shape && whyUnsatisfiable(shape)
    const base = reason
      ? this.#soundShapeOf(linker.follow(node, sammC.baseCharacteristic))
      : undefined
    if (reason && !(base && whyUnsatisfiable(base)))
      scope.report('unsatisfiable', { subject: scope.subject, reason })
    else if (shape && !reason) checkEnumerationIn(scope, shape)
  }

  /** Nothing, where a fault leaves the shape undefined. */
  #soundShapeOf(characteristic: Node | undefined): Shape | undefined {
    if (!characteristic || !this.#linker.is(characteristic, 'Characteristic')) return undefined
    if (!this.#soundShapes.has(characteristic)) {
      const isSound = [...this.#references.reach([characteristic], [])].every(
        (node) => !this.#definitionFaultsOf(node).some(blocksBuild),
      )
      this.#soundShapes.set(
        characteristic,
        isSound
          ? this.#shapes.shapeOf(this.builder.build(characteristic) as Characteristic)
          : undefined,
      )
    }
    return this.#soundShapes.get(characteristic)
  }
}

const NONE: readonly Diagnostic[] = []
