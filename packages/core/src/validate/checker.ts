import { getOrCreate } from '../common/maps.ts'
import { blocksBuild, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { objectOf, type Node } from '../migrate/graph.ts'
import { ModelBuilder } from '../model/builder.ts'
import type { Characteristic } from '../model/characteristics.ts'
import type { Shape } from '../payload/shape.ts'
import { Shapes } from '../payload/shapes.ts'
import type { Linker } from '../resolve/linker.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import type { References } from '../resolve/references.ts'
import { classOf, COMMON_ATTRIBUTES, USE_ATTRIBUTES } from '../vocabulary/classes.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { checkStyle } from './advice.ts'
import { checkAttributes } from './attributes.ts'
import { checkCharacteristic } from './characteristics.ts'
import { checkConstraint } from './constraints.ts'
import { checkDefinitionEnds } from './cycles.ts'
import { checkOnlyAspect } from './files.ts'
import { checkForeignStatements, checkIgnoredStatements } from './ignored.ts'
import { checkInstance } from './instances.ts'
import { isUseNode } from './node-roles.ts'
import { checkPortability } from './portability.ts'
import { checkPropertyLists } from './properties.ts'
import { whyUnsatisfiable } from './satisfiable.ts'
import { Scope } from './scope.ts'
import { checkLanguagesAgree } from './traits.ts'
import { checkType } from './types.ts'
import { UsageRules } from './usage.ts'
import { checkAssertedValues, checkEnumerationInTrait, checkExample } from './values.ts'

/** Beside `samm:property`, a node cannot redefine the Property. */
const REFERENCE_ATTRIBUTES = USE_ATTRIBUTES.filter(
  ({ iri }) => iri !== samm.characteristic && iri !== samm.exampleValue,
)

const NO_FAULTS: readonly Diagnostic[] = []

/**
 * Checks each node once, however many Aspects use it. First comes its definition. Then come the
 * values that it gives, held to the very shapes that the emitters read.
 */
export class Checker {
  /** Its elements are shared by all models. */
  readonly builder: ModelBuilder
  readonly #linker: Linker
  readonly #references: References
  readonly #shapes = new Shapes()
  readonly #definitionFaults = new Map<Node, readonly Diagnostic[]>()
  readonly #allFaults = new Map<Node, readonly Diagnostic[]>()
  /** Whether a node, and all that it uses, has a definition without a blocking fault. */
  readonly #soundness = new Map<Node, boolean>()

  constructor(linker: Linker, references: References) {
    this.#linker = linker
    this.#references = references
    this.builder = new ModelBuilder(linker)
  }

  faultsOf(node: Node): readonly Diagnostic[] {
    return getOrCreate(this.#allFaults, node, () => {
      const ofDefinition = this.#definitionFaultsOf(node)
      const ofValues = this.#run(node, (scope) => this.#checkValues(scope))
      return ofValues.length ? [...ofDefinition, ...ofValues] : ofDefinition
    })
  }

  /**
   * The faults of `nodes` that depend on which `files` the model has. None of them blocks a build.
   */
  faultsAmong(nodes: Iterable<Node>, files: readonly SourceFile[]): Diagnostic[] {
    return new UsageRules(files, this.#linker, this.#references).check(nodes)
  }

  adviceOn(node: Node): readonly Diagnostic[] {
    return this.#run(node, (scope) => {
      checkStyle(scope)
      checkForeignStatements(scope)
      checkPortability(scope)
    })
  }

  #run(node: Node, check: (scope: Scope) => void): readonly Diagnostic[] {
    // SAMM's own elements are in no file.
    if (!node.document.path) return NO_FAULTS
    const scope = new Scope(node, this.#linker)
    check(scope)
    return scope.faults.length ? scope.faults : NO_FAULTS
  }

  #definitionFaultsOf(node: Node): readonly Diagnostic[] {
    return getOrCreate(this.#definitionFaults, node, () =>
      this.#run(node, (scope) => this.#checkDefinition(scope)),
    )
  }

  #checkDefinition(scope: Scope): void {
    const { node, linker } = scope
    checkIgnoredStatements(scope)
    if (isUseNode(node, linker)) {
      const attributes = objectOf(node, samm.property) ? REFERENCE_ATTRIBUTES : USE_ATTRIBUTES
      return checkAttributes(scope, attributes)
    }
    const kind = checkType(scope)
    if (!kind) return
    checkAttributes(scope, kind === 'EntityInstance' ? COMMON_ATTRIBUTES : classOf(kind).attributes)
    if (this.#isTooDeep(node)) return this.#reportDepth(scope)

    checkDefinitionEnds(scope)
    if (kind === 'Aspect') checkOnlyAspect(scope)
    if (scope.is('Characteristic')) checkCharacteristic(scope)
    else if (scope.is('Constraint')) checkConstraint(scope)
    else if (scope.is('EntityInstance')) checkInstance(scope)
    else checkPropertyLists(scope)
  }

  #isTooDeep(node: Node): boolean {
    return this.#references.depthOf(node) > LIMITS.depth
  }

  /**
   * Reported once, where a chain passes the limit. Whatever lies above that reaches it, and so is
   * blocked too.
   */
  #reportDepth(scope: Scope): void {
    const references = this.#references
    const depth = references.depthOf(scope.node)
    const reportsItself = (target: Node): boolean =>
      this.#isTooDeep(target) &&
      references.depthOf(target) < depth &&
      this.#linker.kindOf(target) !== undefined
    if (references.targetsOf(scope.node).some(reportsItself)) return
    const what = `The chain of references from ${scope.subject}`
    scope.report('limit', { what, limit: LIMITS.depth })
  }

  #checkValues(scope: Scope): void {
    const { node, kind, linker } = scope
    if (this.#isTooDeep(node)) return
    if (kind === 'Property' || isUseNode(node, linker))
      checkExample(scope, this.#satisfiableShapeOf)
    if (kind === 'EntityInstance') checkAssertedValues(scope, this.#satisfiableShapeOf)
    if (kind === 'Trait') this.#checkTraitHasValues(scope)
  }

  #checkTraitHasValues(scope: Scope): void {
    const shape = this.#shapeOf(scope.node)
    if (!shape) return
    const reason = whyUnsatisfiable(shape)
    checkLanguagesAgree(scope, shape)
    if (!reason) return checkEnumerationInTrait(scope, shape)
    const base = this.#shapeOf(this.#linker.follow(scope.node, sammC.baseCharacteristic))
    const isReportedAtBase = base && whyUnsatisfiable(base)
    if (!isReportedAtBase) scope.report('unsatisfiable', { subject: scope.subject, reason })
  }

  readonly #satisfiableShapeOf = (characteristic: Node): Shape | undefined => {
    const shape = this.#shapeOf(characteristic)
    return shape && whyUnsatisfiable(shape) ? undefined : shape
  }

  /** Nothing, where a fault leaves the shape undefined. */
  #shapeOf(characteristic: Node | undefined): Shape | undefined {
    if (!characteristic || !this.#linker.is(characteristic, 'Characteristic')) return undefined
    if (!this.#isSound(characteristic)) return undefined
    return this.#shapes.shapeOf(this.builder.build(characteristic) as Characteristic)
  }

  /**
   * What is known to be sound is not walked again, so that many Traits can share one large Entity.
   */
  #isSound(root: Node): boolean {
    const reached = new Set([root])
    for (const node of reached) {
      const known = this.#soundness.get(node)
      if (known === true) continue
      if (known === false || this.#definitionFaultsOf(node).some(blocksBuild)) {
        this.#soundness.set(root, false)
        return false
      }
      for (const target of this.#references.targetsOf(node)) reached.add(target)
    }
    for (const node of reached) this.#soundness.set(node, true)
    return true
  }
}
