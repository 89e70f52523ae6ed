import type { DataOf } from '../diagnostics/diagnostic.ts'
import type { Node, Term } from '../migrate/graph.ts'
import { isUsableAs, literalFrom } from '../model/values.ts'
import type { Kind } from '../resolve/linker.ts'
import { CLASSES, type Attribute } from '../vocabulary/classes.ts'
import { scalarIri, scalarNamed } from '../vocabulary/datatypes.ts'
import { XSD } from '../vocabulary/namespaces.ts'
import { rdf, samm, sammC } from '../vocabulary/terms.ts'
import { checkLiteral } from './literals.ts'
import { checkVersionOf, isDangling, nearestDataType, reportUnresolved } from './references.ts'
import type { Scope } from './scope.ts'
import { isMeantAsElement, isUseNode } from './types.ts'

type WrongValueRule =
  | 'wrong-node-kind'
  | 'wrong-class'
  | 'wrong-literal-type'
  | 'wrong-constant'
  | 'wrong-type-reference'
  | 'wrong-member-characteristic'
  | 'wrong-property-use'

export function expectedOf(
  scope: Scope,
  { value, list }: Pick<Attribute, 'value' | 'list'>,
): string {
  if (list) return 'a list in round brackets'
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
      return `a ${value.classes.map((name) => scope.short(CLASSES.get(name)!.iri)).join(' or ')}`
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

/** ESMF's code for a wrong value depends on where it stands. */
function ruleFor(scope: Scope, { iri, value }: Attribute, usual: WrongValueRule): WrongValueRule {
  if (
    iri === samm.properties ||
    (isUseNode(scope.node, scope.linker) && iri !== samm.payloadName && value.kind !== 'text')
  )
    return 'wrong-property-use'
  if (iri === sammC.elementCharacteristic) return 'wrong-member-characteristic'
  return iri === sammC.unit ||
    value.kind === 'dataType' ||
    value.kind === 'part' ||
    value.kind === 'value'
    ? 'wrong-type-reference'
    : usual
}

/** Checks that the value of an attribute is of the sort that the vocabulary table gives. */
export function checkValue(scope: Scope, attribute: Attribute, term: Term): void {
  if (!attribute.list) return checkMember(scope, attribute, term)
  if (term.kind === 'list') return term.items.forEach((item) => checkMember(scope, attribute, item))
  const data = {
    subject: scope.subject,
    attribute: scope.short(attribute.iri),
    expected: expectedOf(scope, attribute),
    actual: scope.describe(term),
    blocks: true,
  }
  scope.report('wrong-node-kind', data, term)
}

function checkMember(scope: Scope, attribute: Attribute, term: Term): void {
  const { iri, value, descriptive } = attribute
  const dataOf = (blocks: boolean): DataOf<WrongValueRule> => ({
    subject: scope.subject,
    attribute: scope.short(iri),
    expected: expectedOf(scope, { value }),
    actual: scope.describe(term),
    blocks,
  })
  const wrong = (usual: WrongValueRule, blocks = !descriptive): void =>
    scope.report(ruleFor(scope, attribute, usual), dataOf(blocks), term)
  const refersTo = (...kinds: Kind[]): void => {
    if (term.kind === 'literal' || term.kind === 'list') return wrong('wrong-node-kind')
    const target = resolved(scope, term, iri, !descriptive)
    if (target === 'reported' || scope.linker.is(target, ...kinds)) return
    // A Property has its own Characteristic, so its payload does not hang on the one that it extends.
    if (iri === samm.extends && scope.kind === 'Property' && scope.linker.is(target, 'Property'))
      scope.reportBeyondEsmf('wrong-class', dataOf(false), term)
    else wrong('wrong-class')
  }

  switch (value.kind) {
    case 'link':
      return term.kind === 'iri' ? undefined : wrong('wrong-node-kind')
    case 'text':
      if (term.kind !== 'literal') return wrong('wrong-node-kind')
      if (term.datatype !== rdf.langString || !term.language) return wrong('wrong-literal-type')
      return term.value
        ? undefined
        : scope.report(
            'empty-text',
            { subject: scope.subject, attribute: scope.short(iri), min: 1, actual: 0 },
            term,
          )
    case 'literal':
      if (term.kind !== 'literal') return wrong('wrong-node-kind')
      if (
        !checkLiteral(scope, term, !descriptive) ||
        !value.datatype ||
        term.datatype === scalarIri(value.datatype)
      )
        return
      return wrong(
        'wrong-literal-type',
        !descriptive && !isUsableAs(literalFrom(term), value.datatype),
      )
    case 'constant':
      return term.kind === 'iri' && value.among.includes(term.iri)
        ? undefined
        : wrong('wrong-constant')
    case 'element':
      return refersTo(...value.classes)
    case 'dataType': {
      if (term.kind === 'iri' && scalarNamed(term.iri)) return
      const suggestion = term.kind === 'iri' && nearestDataType(term.iri)
      if (!suggestion) return refersTo('Entity', 'AbstractEntity')
      const expected = `one of SAMM's scalar types, such as ${scope.short(suggestion)},`
      return scope.report(
        'wrong-type-reference',
        {
          subject: scope.subject,
          attribute: scope.short(iri),
          expected,
          actual: scope.show(term),
          blocks: !descriptive,
        },
        term,
      )
    }
    case 'use':
      if (term.kind === 'blank' && isUseNode(term.node, scope.linker)) return
      return scope.kind === 'AbstractEntity'
        ? refersTo('Property', 'AbstractProperty')
        : refersTo('Property')
    case 'part':
      return term.kind !== 'literal'
        ? refersTo('Property')
        : term.datatype === `${XSD}string`
          ? undefined
          : wrong('wrong-literal-type', false)
    case 'value':
      // Whether it fits the data type is a question of meaning. A build leaves out a literal that is ill-formed.
      if (term.kind === 'literal') checkLiteral(scope, term, false)
      else if (term.kind !== 'list') resolved(scope, term, iri, !descriptive)
  }
}

/** The node that a reference leads to. `reported` where it is missing or untyped, since that fault stands on its own. */
export function resolved(
  scope: Scope,
  term: Term,
  predicate: string,
  blocks: boolean,
): Node | undefined | 'reported' {
  const target = scope.linker.nodeOf(term)
  if (term.kind === 'iri') checkVersionOf(scope, term)
  if (target)
    return !scope.linker.kindOf(target) && isMeantAsElement(target, scope.linker)
      ? 'reported'
      : target
  if (term.kind !== 'iri' || !isDangling(term.iri)) return undefined
  reportUnresolved(scope, term, predicate, blocks)
  return 'reported'
}
