import { literalOf, objectsOf, type Node, type Term } from '../migrate/graph.ts'
import type { Shape } from '../payload/shape.ts'
import { SCALARS, scalarNamed } from '../vocabulary/datatypes.ts'
import { whyInvalidTag } from '../vocabulary/language-tags.ts'
import { sammC } from '../vocabulary/terms.ts'
import {
  baseOf,
  declaredTypeOf,
  isScalarType,
  isTextualType,
  leafOf,
  leafTypeOf,
  showType,
  type ValueType,
} from './data-types.ts'
import { isWellFormed } from './literals.ts'
import type { Scope } from './scope.ts'
import { describeWrongType } from './value-types.ts'

/** A Constraint as one Trait uses it. */
interface ConstraintUse {
  readonly constraint: Node
  /** The Trait's reference to it. */
  readonly term: Term
  /** The type of the values that it restricts. */
  readonly type: ValueType
  /** SAMM's own rules see only a data type that the base declares itself. */
  readonly isTypeDeclared: boolean
}

const isNumeric = (type: ValueType): boolean =>
  isScalarType(type) && SCALARS[type].json === 'number'

const isTemporal = (type: ValueType): boolean =>
  isScalarType(type) && /date|time|duration|^g[A-Z]/i.test(type)

/** Whether the Constraints of a Trait suit the values that they restrict. */
export function checkTrait(scope: Scope): void {
  const { node, linker } = scope
  const base = baseOf(node, linker)
  if (!base) return
  const type = leafTypeOf(base, linker)
  const isTypeDeclared = declaredTypeOf(base, linker) !== undefined
  for (const term of objectsOf(node, sammC.constraint)) {
    const constraint = linker.nodeOf(term)
    if (!constraint || !linker.is(constraint, 'Constraint')) continue
    const kind = linker.kindOf(constraint)
    const countsMembers = kind === 'LengthConstraint' && linker.is(base, 'Collection')
    if (kind === 'Constraint' || countsMembers) continue

    const about = scope.about(constraint)
    if (type) {
      checkUse(about, { constraint, term, type, isTypeDeclared })
    } else if (linker.is(leafOf(base, linker), 'Either')) {
      about.report(
        'ignored-constraint',
        { subject: scope.label(constraint), actual: 'an Either' },
        term,
      )
    }
  }
}

function checkUse(scope: Scope, use: ConstraintUse): void {
  const { constraint, type, isTypeDeclared } = use
  const kind = scope.linker.kindOf(constraint)
  if (kind === 'RangeConstraint') {
    const boundsFit = scope.passes(() => checkBoundTypes(scope, use))
    if (boundsFit && !isNumeric(type) && !isTemporal(type)) reportIgnored(scope, use)
    return
  }
  if (kind === 'FixedPointConstraint') {
    const fits = isTypeDeclared ? type === 'decimal' : isNumeric(type)
    if (!fits) reportUnfit(scope, use, 'xsd:decimal')
    return
  }
  // All other Constraints are about texts.
  if (isTextualType(type)) return
  if (kind === 'LengthConstraint') {
    reportUnfit(scope, use, 'a collection or a type whose values are strings')
  } else if (kind === 'RegularExpressionConstraint') {
    reportUnfit(scope, use, 'a type whose values are strings')
  } else {
    reportIgnored(scope, use)
  }
}

function reportIgnored(scope: Scope, { constraint, term, type }: ConstraintUse): void {
  const data = { subject: scope.label(constraint), actual: showType(scope, type) }
  scope.report('ignored-constraint', data, term)
}

function reportUnfit(scope: Scope, use: ConstraintUse, expected: string): void {
  if (!use.isTypeDeclared) return reportIgnored(scope, use)
  const data = { subject: scope.label(use.constraint), expected, actual: showType(scope, use.type) }
  scope.report('unfit-data-type', data, use.term)
}

function checkBoundTypes(scope: Scope, use: ConstraintUse): void {
  const { constraint, term, type } = use
  for (const attribute of [sammC.minValue, sammC.maxValue]) {
    const bound = literalOf(constraint, attribute)
    if (!bound || !isWellFormed(bound) || scalarNamed(bound.datatype) === type) continue
    const subject = scope.label(constraint)
    const data = { subject, role: 'bound', ...describeWrongType(scope, bound, type), blocks: false }
    // A Constraint from another file is not at fault for its use here.
    const at = bound.document === term.document ? bound : term
    if (use.isTypeDeclared) scope.report('value-of-wrong-type', data, at)
    else scope.reportBeyondEsmf('value-of-wrong-type', data, at)
  }
}

function languageTagsOf(shape: Shape): string[] {
  if (shape.kind === 'array') return languageTagsOf(shape.items)
  const tags = shape.constraints.flatMap((constraint) => {
    if (constraint.kind === 'LanguageConstraint') return [constraint.languageCode]
    return constraint.kind === 'LocaleConstraint' ? [constraint.localeCode] : []
  })
  return tags.filter((tag) => !whyInvalidTag(tag))
}

/** `de` holds `de-AT`. */
const holdsTag = (wide: string, narrow: string): boolean =>
  `${narrow}-`.toLowerCase().startsWith(`${wide}-`.toLowerCase())

/** Reports Language and Locale Constraints that no text can meet together. */
export function checkLanguagesAgree(scope: Scope, shape: Shape): void {
  const [narrowest, ...others] = languageTagsOf(shape).sort((a, b) => b.length - a.length)
  const other = narrowest && others.find((tag) => !holdsTag(tag, narrowest))
  if (other)
    scope.report('conflicting-languages', { subject: scope.subject, tags: [narrowest, other] })
}
