import { isSameJson } from '../../common/same-json.ts'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { Json } from '../../payload/shape.ts'
import { isObject, referencesIn, type JsonObject } from '../api/json.ts'

/** ESMF's name for the entry of `paths` that stands for every generated endpoint. */
const EVERY_PATH = '__DEFAULT_QUERIES_TEMPLATE__'

const objectAt = (node: JsonObject, key: string): JsonObject =>
  isObject(node[key]) ? node[key] : {}

/** Parameters and tags are known by their name, and servers by their URL. */
function isSameEntry(ours: Json, theirs: Json): boolean {
  if (!isObject(ours) || !isObject(theirs)) return ours === theirs
  if ('name' in ours) return ours.name === theirs.name && ours.in === (theirs.in ?? ours.in)
  return 'url' in ours ? ours.url === theirs.url : isSameJson(ours, theirs)
}

function mergeLists(ours: readonly Json[], theirs: readonly Json[]): Json[] {
  const merged = [...ours]
  for (const entry of theirs) {
    const index = ours.findIndex((each) => isSameEntry(each, entry))
    if (index < 0) merged.push(entry)
    else merged[index] = merge(merged[index], entry)
  }
  return merged
}

function mergeObjects(ours: JsonObject, theirs: JsonObject): JsonObject {
  const merged = new Map(Object.entries(ours))
  for (const [key, value] of Object.entries(theirs)) merged.set(key, merge(merged.get(key), value))
  return Object.fromEntries(merged)
}

function merge(ours: Json | undefined, theirs: Json): Json {
  if (Array.isArray(ours) && Array.isArray(theirs)) return mergeLists(ours, theirs)
  // A reference can have nothing beside it, so it replaces or is replaced as a whole.
  if (isObject(ours) && isObject(theirs) && !ours.$ref && !theirs.$ref)
    return mergeObjects(ours, theirs)
  // In YAML, a key with nothing after it is null.
  return theirs ?? ours ?? null
}

/** Objects are merged and lists are joined. Where both have a plain value, the template's wins. */
export function withTemplate(document: JsonObject, template: JsonObject): JsonObject {
  const { [EVERY_PATH]: _forEvery, ...ownPaths } = objectAt(template, 'paths')
  const byMethod = objectAt(objectAt(template, 'paths'), EVERY_PATH)
  const extend = (item: JsonObject): JsonObject =>
    Object.fromEntries(
      Object.keys(item).map((method) => [
        method,
        mergeObjects(objectAt(item, method), objectAt(byMethod, method)),
      ]),
    )
  const generated = objectAt(document, 'paths')
  const paths = Object.fromEntries(
    Object.keys(generated).map((route) => [route, extend(objectAt(generated, route))]),
  )
  return mergeObjects({ ...document, paths }, { ...template, paths: ownPaths })
}

function leadsSomewhere(reference: string, document: JsonObject): boolean {
  const keys = reference
    .split('/')
    .slice(1)
    .map((key) =>
      key.replace(/%7B/gi, '{').replace(/%7D/gi, '}').replaceAll('~1', '/').replaceAll('~0', '~'),
    )
  const step = (node: unknown, key: string): unknown =>
    typeof node === 'object' && node !== null && Object.hasOwn(node, key)
      ? (node as JsonObject)[key]
      : undefined
  return keys.reduce(step, document) !== undefined
}

export const danglingReferences = (template: JsonObject, document: JsonObject): Diagnostic[] =>
  referencesIn(template)
    .filter((reference) => reference.startsWith('#/') && !leadsSomewhere(reference, document))
    .map((reference) => diagnostic('dangling-template-reference', { reference }))
