import { classNamed, type SammClass } from '@samm/core/vocabulary/classes.ts'
import { SCALARS, scalarNamed, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { localNameOf, shortIri } from '@samm/core/vocabulary/namespaces.ts'
import { SAMM_WORDS } from '@samm/core/vocabulary/words.ts'
import { CLASS_GLOSSARY, WORD_GLOSSARY } from './glossary.ts'
import { code, listFacts, paragraphs } from './markdown.ts'

function describeClass({ name, attributes }: SammClass): string {
  const listAttributes = (least: number): string[] =>
    attributes
      .filter(({ min, max }) => min === least && max > 0)
      .map(({ iri }) => code(shortIri(iri)))
  const facts = listFacts([
    ['Needs', listAttributes(1)],
    ['May have', listAttributes(0)],
  ])
  return paragraphs(CLASS_GLOSSARY[name], facts)
}

function describeScalar(name: ScalarName): string {
  const { json, whole, min, max } = SCALARS[name]
  if (json === 'object')
    return 'A data type. In JSON it is an object with a text for each language.'
  const from = min === undefined ? '' : ` from ${min}`
  const to = max === undefined ? '' : ` up to ${max}`
  return `A data type. In JSON it is a ${whole ? 'whole ' : ''}${json}${from}${to}.`
}

/** What one of SAMM's classes, attributes, constants or data types means. */
export function describeWord(iri: string): string | undefined {
  const known = classNamed(iri)
  if (known) return describeClass(known)
  const scalar = scalarNamed(iri)
  if (scalar) return describeScalar(scalar)
  return SAMM_WORDS.has(iri) ? WORD_GLOSSARY.get(localNameOf(iri)) : undefined
}
