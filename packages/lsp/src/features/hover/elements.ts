import { leavesOf, literalOf, objectOf, objectsOf } from '@samm/core/migrate/graph.ts'
import type { Node, Term } from '@samm/core/migrate/graph.ts'
import { textIn } from '@samm/core/model/text.ts'
import { classNamed, COMMON_ATTRIBUTES } from '@samm/core/vocabulary/classes.ts'
import { SCALARS, scalarNamed } from '@samm/core/vocabulary/datatypes.ts'
import { isBuiltIn, localNameOf, shortIri } from '@samm/core/vocabulary/namespaces.ts'
import { rdf, samm, sammC } from '@samm/core/vocabulary/terms.ts'
import { isKindOf } from '../../elements/kinds.ts'
import { follow, followChain, kindOf, propertyOf, resolveTerm } from '../../elements/resolve.ts'
import type { ProjectState } from '../../workspace/live-project.ts'
import { code, listFacts, paragraphs, type Fact } from './markdown.ts'

/** The attributes that need a look at other elements, or that the heading shows. */
const SHOWN_ELSEWHERE = new Set([
  rdf.type,
  ...COMMON_ATTRIBUTES.map(({ iri }) => iri),
  samm.dataType,
  sammC.unit,
  sammC.constraint,
  sammC.values,
])

/** A name or a description, in the first of the project's languages. */
function textOf(node: Node, predicate: string, state: ProjectState): string | undefined {
  const texts = objectsOf(node, predicate).filter((term) => term.kind === 'literal')
  const byLanguage = Object.fromEntries(texts.map(({ language = '', value }) => [language, value]))
  const { languages } = state.project.settings.common
  const [language = 'en'] = languages === 'all' ? [] : languages
  return textIn(byLanguage, language)
}

function spell(term: Term): string {
  switch (term.kind) {
    case 'iri':
      return isBuiltIn(term.iri) || scalarNamed(term.iri)
        ? shortIri(term.iri)
        : localNameOf(term.iri)
    case 'literal': {
      const json = SCALARS[scalarNamed(term.datatype) ?? 'string'].json
      return json === 'number' || json === 'boolean' ? term.value : `"${term.value}"`
    }
    case 'blank': {
      const property = propertyOf(term)
      return property ? localNameOf(property) : `[ ${kindOf(term.node) ?? '…'} ]`
    }
    case 'list':
      return `( ${term.items.map(spell).join(' ')} )`
  }
}

const valuesOf = (node: Node, predicate: string): string[] =>
  objectsOf(node, predicate).flatMap(leavesOf).map(spell).map(code)

/** `Data type`, for `samm:dataType`. */
function labelOf(predicate: string): string {
  const words = localNameOf(predicate).replace(/\B[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
  return words.charAt(0).toUpperCase() + words.slice(1)
}

function ownFactsOf(node: Node): Fact[] {
  const predicates = new Set(node.statements.map(({ predicate }) => predicate))
  return [...predicates]
    .filter((predicate) => !SHOWN_ELSEWHERE.has(predicate))
    .map((predicate) => [labelOf(predicate), valuesOf(node, predicate)])
}

function showConstraint(constraint: Node): string {
  const limits = ownFactsOf(constraint).map(([label, values]) =>
    [label.toLowerCase(), ...values].join(' '),
  )
  const kind = kindOf(constraint) ?? 'Constraint'
  return limits.length ? `${kind} (${limits.join(', ')})` : kind
}

function showUnit(unit: Node, state: ProjectState): string {
  const name = textOf(unit, samm.preferredName, state) ?? localNameOf(unit.iri ?? '')
  const symbol = literalOf(unit, samm.symbol)?.value
  return symbol ? `${name} (${code(symbol)})` : name
}

/** What a Characteristic comes to, through its Traits and the members of a collection. */
async function factsOfCharacteristic(start: Node, state: ProjectState): Promise<Fact[]> {
  const outer = await followChain(start, sammC.baseCharacteristic, state)
  const base = outer.at(-1) ?? start
  const member = await follow(base, sammC.elementCharacteristic, state)
  const inner = member ? await followChain(member, sammC.baseCharacteristic, state) : []
  const innermost = inner.at(-1) ?? base

  async function listConstraints(traits: readonly Node[]): Promise<string[]> {
    const terms = traits.flatMap((trait) => objectsOf(trait, sammC.constraint))
    const constraints = await Promise.all(terms.map((term) => resolveTerm(term, state)))
    return constraints.filter((each) => each !== undefined).map(showConstraint)
  }

  const collection = isKindOf(kindOf(base), ['Collection']) ? `${kindOf(base)} of ` : ''
  const unit = await follow(innermost, sammC.unit, state)
  return [
    ['Type', valuesOf(innermost, samm.dataType).map((type) => collection + type)],
    ['Unit', unit ? [showUnit(unit, state)] : []],
    ['Values', valuesOf(innermost, sammC.values)],
    ['Constraints', await listConstraints(outer)],
    ['Constraints of each member', await listConstraints(inner)],
  ]
}

function classOf(node: Node): string {
  const type = objectOf(node, rdf.type)
  if (type?.kind !== 'iri') return 'Element'
  return classNamed(type.iri)?.name ?? `Instance of ${localNameOf(type.iri)}`
}

export async function describeElement(node: Node, state: ProjectState): Promise<string> {
  const iri = node.iri ?? ''
  const preferredName = textOf(node, samm.preferredName, state)
  const heading = `**${classOf(node)}** ${code(localNameOf(iri) || iri)}`
  const characteristic = (await follow(node, samm.characteristic, state)) ?? node
  return paragraphs(
    preferredName ? `${heading}: ${preferredName}` : heading,
    textOf(node, samm.description, state),
    listFacts([...(await factsOfCharacteristic(characteristic, state)), ...ownFactsOf(node)]),
    isBuiltIn(iri) ? undefined : code(iri),
  )
}
