import { itemsOf, type Node } from '@samm/core/migrate/graph.ts'
import type { Kind } from '@samm/core/resolve/linker.ts'
import { compareVersions, tryUrn } from '@samm/core/urn/urn.ts'
import { firstVersionOf } from '@samm/core/validate/references.ts'
import {
  CLASSES,
  classOf,
  COMMON_ATTRIBUTES,
  USE_ATTRIBUTES,
  type Attribute,
  type ValueKind,
} from '@samm/core/vocabulary/classes.ts'
import { SCALAR_NAMES, scalarIri } from '@samm/core/vocabulary/datatypes.ts'
import { isBuiltIn, LATEST_VERSION } from '@samm/core/vocabulary/namespaces.ts'
import { rdf, samm } from '@samm/core/vocabulary/terms.ts'
import { CompletionItemKind } from 'vscode-languageserver'
import { isKindOf } from '../../elements/kinds.ts'
import {
  elementsOf,
  listBuiltIn,
  listReachable,
  type NamedElement,
} from '../../elements/listing.ts'
import { follow, followChain, kindOf, propertyOf } from '../../elements/resolve.ts'
import { documentOf } from '../../text/draft.ts'
import type { View } from '../../view.ts'
import type { Place } from './place.ts'

/** One of SAMM's words, or a name that is not defined yet. */
export interface Word {
  readonly iri: string
  readonly icon: CompletionItemKind
  readonly isRequired?: boolean
}

/** What may be written at a place. */
export interface Candidates {
  /** They are written as they are, such as `a` or `true`. */
  readonly keywords?: readonly string[]
  readonly words?: readonly Word[]
  readonly elements?: readonly NamedElement[]
}

const ENTITIES: readonly Kind[] = ['Entity', 'AbstractEntity']
const VALUES: readonly Kind[] = ['Value', 'EntityInstance']
const ALL_ATTRIBUTES = [...CLASSES.values()].flatMap(({ attributes }) => attributes)

const toWords = (iris: readonly string[], icon: CompletionItemKind): Word[] =>
  iris.map((iri) => ({ iri, icon }))

const DATA_TYPES = toWords(SCALAR_NAMES.map(scalarIri), CompletionItemKind.TypeParameter)

function isInVersion(iri: string, { draft }: View): boolean {
  const first = firstVersionOf(iri)
  return !first || compareVersions(first, draft.document.version ?? LATEST_VERSION) <= 0
}

/** Those of the file, SAMM's own, and then those of the project's other files. */
function listElements(kinds: readonly Kind[], view: View): NamedElement[] {
  const { file, draft } = view
  const others = listReachable(view).filter(({ path }) => path !== file.path)
  const isWanted = ({ kind }: NamedElement): boolean => isKindOf(kind, kinds)
  const builtIn = listBuiltIn().filter(isWanted)
  return [
    ...elementsOf(draft.document).filter(isWanted),
    ...builtIn.filter(({ iri }) => isInVersion(iri, view)),
    ...others.flatMap((each) => elementsOf(documentOf(each)).filter(isWanted)),
  ]
}

function attributesOf(node: Node | undefined): readonly Attribute[] {
  const kind = node && kindOf(node)
  if (kind && kind !== 'EntityInstance') return classOf(kind).attributes
  return isUse(node) ? USE_ATTRIBUTES : COMMON_ATTRIBUTES
}

/** An element whose class is still missing may have the attributes of any. */
const findAttribute = (node: Node | undefined, predicate?: string): Attribute | undefined =>
  [...attributesOf(node), ...ALL_ATTRIBUTES].find(({ iri }) => iri === predicate)

/** Whether it is an anonymous node in a list of Properties. */
const isUse = (node: Node | undefined): boolean =>
  ALL_ATTRIBUTES.some(({ iri, value }) => iri === node?.parent?.predicate && value.kind === 'use')

/** An instance has the Properties of its Entity as its attributes. */
async function listAssertable(instance: Node, { state }: View): Promise<Word[]> {
  const entity = await follow(instance, rdf.type, state)
  const lineage = entity ? await followChain(entity, samm.extends, state) : []
  const uses = lineage.flatMap((each) => itemsOf(each, samm.properties))
  return toWords(
    uses.flatMap((use) => propertyOf(use) ?? []),
    CompletionItemKind.Property,
  )
}

async function listAttributes({ node, typedAt }: Place, view: View): Promise<Candidates> {
  const kind = node && kindOf(node)
  const isGiven = (iri: string): boolean =>
    node?.statements.some(({ predicate, start }) => predicate === iri && start !== typedAt) ?? false
  const attributes = attributesOf(node)
    .filter(({ iri, max }) => max > (isGiven(iri) ? 1 : 0))
    .map(({ iri, min }) => ({
      iri,
      icon: CompletionItemKind.Field,
      isRequired: min > 0 && !isGiven(iri),
    }))
  const assertable = node && kind === 'EntityInstance' ? await listAssertable(node, view) : []
  return {
    keywords: kind || isUse(node) ? [] : ['a'],
    words: [...assertable.filter(({ iri }) => !isGiven(iri)), ...attributes],
  }
}

/** The kinds of element that an attribute can have as its value. */
function kindsFor(value: ValueKind): readonly Kind[] {
  switch (value.kind) {
    case 'element':
      return value.classes
    case 'dataType':
      return ENTITIES
    case 'use':
      return ['Property', 'AbstractProperty']
    case 'part':
      return ['Property']
    case 'value':
      return VALUES
    default:
      return []
  }
}

/** An anonymous node can only be what the attribute around it takes. */
function listTypes(node: Node | undefined, view: View): Candidates {
  const around = node?.parent && findAttribute(node.parent.node, node.parent.predicate)
  const wanted = around && kindsFor(around.value)
  const classes = [...CLASSES.values()]
    .filter(({ name, named }) => !wanted || (!named && isKindOf(name, wanted)))
    .map(({ iri }) => iri)
    .filter((iri) => isInVersion(iri, view))
  const mayBeInstance = wanted?.includes('EntityInstance') ?? true
  return {
    words: toWords(classes, CompletionItemKind.Class),
    elements: mayBeInstance ? listElements(['Entity'], view) : [],
  }
}

function listValues({ node, predicate, isInList }: Place, view: View): Candidates {
  if (predicate === rdf.type) return listTypes(node, view)
  const attribute = findAttribute(node, predicate)
  if (!attribute) {
    const isAssertion = node !== undefined && kindOf(node) === 'EntityInstance'
    return { elements: isAssertion ? listElements(VALUES, view) : [] }
  }
  const { value, list } = attribute
  if (list && !isInList) return { keywords: ['( )'] }
  if (value.kind === 'constant') return { words: toWords(value.among, CompletionItemKind.Constant) }
  if (value.kind === 'literal' && value.datatype === 'boolean') {
    return { keywords: ['true', 'false'] }
  }
  const kinds = kindsFor(value)
  return {
    words: value.kind === 'dataType' ? DATA_TYPES : [],
    elements: kinds.length ? listElements(kinds, view) : [],
  }
}

/** A new statement most likely defines what the file already uses. */
function listUndefined({ typedAt }: Place, view: View): Candidates {
  const { names, document } = view.draft
  const others = listReachable(view).filter(({ path }) => path !== document.path)
  const used = new Set(names.filter(({ start }) => start !== typedAt).map(({ iri }) => iri))
  const missing = [...used]
    .filter((iri) => !isBuiltIn(iri) && tryUrn(iri)?.prefix === document.namespace)
    .filter((iri) => (document.named.get(iri)?.start ?? typedAt) === typedAt)
    .filter((iri) => !others.some((file) => file.defines(iri)))
  return { words: toWords(missing, CompletionItemKind.Reference) }
}

export async function listCandidates(place: Place, view: View): Promise<Candidates> {
  switch (place.expects) {
    case 'element':
      return listUndefined(place, view)
    case 'attribute':
      return listAttributes(place, view)
    case 'value':
      return listValues(place, view)
    case 'data type':
      return { words: DATA_TYPES }
    case 'punctuation':
    case 'nothing':
      return {}
  }
}
