import type { DataOf } from '../diagnostics/diagnostic.ts'
import type { Term } from '../migrate/graph.ts'
import { isUsableAs, literalFrom } from '../model/values.ts'
import type { Kind } from '../resolve/linker.ts'
import { classOf, type Attribute, type ValueKind } from '../vocabulary/classes.ts'
import { scalarIri, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
import { rdf, samm, sammC } from '../vocabulary/terms.ts'
import { checkLiteral } from './literals.ts'
import { isUseNode } from './node-roles.ts'
import { resolveReference } from './references.ts'
import type { Scope } from './scope.ts'
import { suggestDataType } from './suggestions.ts'
import { adviseOnValue, LIST_ADVICE } from './value-slips.ts'

type WrongValueRule =
  | 'wrong-node-kind'
  | 'wrong-class'
  | 'wrong-literal-type'
  | 'wrong-constant'
  | 'wrong-type-reference'
  | 'wrong-member-characteristic'
  | 'wrong-property-use'

/** What an attribute needs, as a message words it. */
export const describeExpected = (scope: Scope, { value, list }: Attribute): string =>
  list ? 'a list in round brackets' : describeValueKind(scope, value)

function describeValueKind(scope: Scope, value: ValueKind): string {
  switch (value.kind) {
    case 'text':
      return 'a text with a language ("..."@en)'
    case 'link':
      return 'an IRI in angle brackets'
    case 'literal':
      return value.datatype ? `an ${scope.short(scalarIri(value.datatype))}` : 'a literal'
    case 'constant':
      return value.among.map((iri) => scope.short(iri)).join(' or ')
    case 'element':
      return `a ${value.classes.map((name) => scope.short(classOf(name).iri)).join(' or ')}`
    case 'dataType':
      return "one of SAMM's scalar types or an Entity"
    case 'use':
      return 'a Property'
    case 'value':
      return 'a literal, a samm:Value or an Entity instance'
    case 'part':
      return 'a string or a Property'
  }
}

/** Checks that the value of an attribute is of the sort that the vocabulary table gives. */
export function checkValue(scope: Scope, attribute: Attribute, term: Term): void {
  if (attribute.list && term.kind !== 'list') {
    const data = {
      subject: scope.subject,
      attribute: scope.short(attribute.iri),
      expected: describeExpected(scope, attribute),
      actual: scope.describe(term),
      advice: LIST_ADVICE,
      blocks: true,
    }
    return scope.report('wrong-node-kind', data, term)
  }
  const members = attribute.list && term.kind === 'list' ? term.items : [term]
  for (const member of members) new ValueCheck(scope, attribute, member).run()
}

/** The check of one value of an attribute, or of one member of its list. */
class ValueCheck {
  readonly #scope: Scope
  readonly #attribute: Attribute
  readonly #term: Term
  /** Whether a fault in this value leaves the payload undefined. */
  readonly #blocks: boolean

  constructor(scope: Scope, attribute: Attribute, term: Term) {
    this.#scope = scope
    this.#attribute = attribute
    this.#term = term
    this.#blocks = !attribute.descriptive
  }

  run(): void {
    const { value } = this.#attribute
    switch (value.kind) {
      case 'link':
        return this.#checkLink()
      case 'text':
        return this.#checkText()
      case 'literal':
        return this.#checkLiteral(value.datatype)
      case 'constant':
        return this.#checkConstant(value.among)
      case 'element':
        return this.#checkReference(...value.classes)
      case 'dataType':
        return this.#checkDataType()
      case 'use':
        return this.#checkUse()
      case 'part':
        return this.#checkPart()
      case 'value':
        return this.#checkModelValue()
    }
  }

  #checkLink(): void {
    if (this.#term.kind !== 'iri') this.#report('wrong-node-kind')
  }

  #checkText(): void {
    const term = this.#term
    if (term.kind !== 'literal') return this.#report('wrong-node-kind')
    if (term.datatype !== rdf.langString || !term.language)
      return this.#report('wrong-literal-type')
    if (term.value) return
    const { subject, attribute } = this.#dataOf(false)
    this.#scope.report('empty-text', { subject, attribute, min: 1, actual: 0 }, term)
  }

  #checkLiteral(type: ScalarName | undefined): void {
    const term = this.#term
    if (term.kind !== 'literal') return this.#report('wrong-node-kind')
    const isWellFormed = checkLiteral(this.#scope, term, this.#blocks)
    if (!isWellFormed || !type || term.datatype === scalarIri(type)) return
    this.#report('wrong-literal-type', this.#blocks && !isUsableAs(literalFrom(term), type))
  }

  #checkConstant(among: readonly string[]): void {
    const term = this.#term
    if (term.kind !== 'iri' || !among.includes(term.iri)) this.#report('wrong-constant')
  }

  #checkReference(...kinds: readonly Kind[]): void {
    const scope = this.#scope
    const term = this.#term
    const { iri } = this.#attribute
    if (term.kind === 'literal' || term.kind === 'list') return this.#report('wrong-node-kind')
    const target = resolveReference(scope, term, iri, this.#blocks)
    if (target === 'reported' || scope.linker.is(target, ...kinds)) return
    // A Property has its own Characteristic, so its payload does not hang on the one that it
    // extends.
    if (iri === samm.extends && scope.is('Property') && scope.linker.is(target, 'Property')) {
      return scope.reportBeyondEsmf('wrong-class', this.#dataOf(false), term)
    }
    this.#report('wrong-class')
  }

  #checkDataType(): void {
    const scope = this.#scope
    const term = this.#term
    if (term.kind === 'iri' && scalarNamed(term.iri)) return
    const suggestion = term.kind === 'iri' && suggestDataType(term.iri)
    if (!suggestion) return this.#checkReference('Entity', 'AbstractEntity')
    const meant = scope.short(suggestion)
    const expected = `one of SAMM's scalar types, such as ${meant},`
    const data = { ...this.#dataOf(this.#blocks), expected, actual: scope.show(term) }
    scope.report('wrong-type-reference', { ...data, suggestion: meant }, term)
  }

  #checkUse(): void {
    const term = this.#term
    if (term.kind === 'blank' && isUseNode(term.node, this.#scope.linker)) return
    if (this.#scope.is('AbstractEntity')) this.#checkReference('Property', 'AbstractProperty')
    else this.#checkReference('Property')
  }

  #checkPart(): void {
    const term = this.#term
    if (term.kind !== 'literal') return this.#checkReference('Property')
    if (term.datatype !== scalarIri('string')) this.#report('wrong-literal-type', false)
  }

  /**
   * Whether it fits the data type is a question of meaning. A build leaves out a literal that is
   * ill-formed.
   */
  #checkModelValue(): void {
    const term = this.#term
    if (term.kind === 'literal') checkLiteral(this.#scope, term, false)
    else if (term.kind !== 'list')
      resolveReference(this.#scope, term, this.#attribute.iri, this.#blocks)
  }

  #report(usual: WrongValueRule, blocks = this.#blocks): void {
    const advice = adviseOnValue(this.#scope, this.#attribute, this.#term)
    const data = { ...this.#dataOf(blocks), ...(advice && { advice }) }
    this.#scope.report(this.#chooseRule(usual), data, this.#term)
  }

  /** ESMF's code for a wrong value depends on where it stands. */
  #chooseRule(usual: WrongValueRule): WrongValueRule {
    const { node, linker } = this.#scope
    const { iri, value } = this.#attribute
    const saysHowUsed = isUseNode(node, linker) && iri !== samm.payloadName && value.kind !== 'text'
    if (iri === samm.properties || saysHowUsed) return 'wrong-property-use'
    if (iri === sammC.elementCharacteristic) return 'wrong-member-characteristic'
    const concernsType = iri === sammC.unit || ['dataType', 'part', 'value'].includes(value.kind)
    return concernsType ? 'wrong-type-reference' : usual
  }

  #dataOf(blocks: boolean): DataOf<WrongValueRule> {
    const scope = this.#scope
    return {
      subject: scope.subject,
      attribute: scope.short(this.#attribute.iri),
      expected: describeValueKind(scope, this.#attribute.value),
      actual: scope.describe(this.#term),
      blocks,
    }
  }
}
