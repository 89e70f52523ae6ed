import { CLASSES, USE_ATTRIBUTES } from './classes.ts'

const classes = [...CLASSES.values()]
const attributes = [...USE_ATTRIBUTES, ...classes.flatMap((each) => each.attributes)]
const constants = attributes.flatMap(({ value }) => (value.kind === 'constant' ? value.among : []))

/** The IRIs of SAMM's attributes, constants and classes. */
export const SAMM_WORDS: ReadonlySet<string> = new Set([
  ...attributes.map(({ iri }) => iri),
  ...constants,
  ...classes.map(({ iri }) => iri),
])
