import { isSameJson } from '../../common/same-json.ts'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import {
  isObject,
  mapValues,
  objectAt,
  referencesIn,
  type Json,
  type JsonObject,
} from '../api/json.ts'
import type { OpenApiOptions } from './options.ts'

/** ESMF's name for the entry of `paths` that stands for every generated endpoint. */
const EVERY_PATH = '__DEFAULT_QUERIES_TEMPLATE__'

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

/** Merges into each endpoint what the template has for every endpoint with that method. */
function extendEndpoints(
  paths: JsonObject,
  byMethod: JsonObject,
  options: OpenApiOptions,
): JsonObject {
  function extend(endpoint: JsonObject, addition: JsonObject): JsonObject {
    const merged = mergeObjects(endpoint, addition)
    const { responses } = addition
    const replaces = options.templateResponses === 'replace' && isObject(responses)
    return replaces ? { ...merged, responses } : merged
  }

  return mapValues(paths, (_item, route) => {
    const endpoints = objectAt(paths, route)
    return mapValues(endpoints, (_endpoint, method) =>
      extend(objectAt(endpoints, method), objectAt(byMethod, method)),
    )
  })
}

/** Objects are merged and lists are joined. Where both have a plain value, the template's wins. */
export function withTemplate(
  document: JsonObject,
  template: JsonObject,
  options: OpenApiOptions,
): JsonObject {
  const { [EVERY_PATH]: byMethod, ...ownPaths } = objectAt(template, 'paths')
  const paths = extendEndpoints(
    objectAt(document, 'paths'),
    isObject(byMethod) ? byMethod : {},
    options,
  )
  return mergeObjects({ ...document, paths }, { ...template, paths: ownPaths })
}

const unescapeKey = (key: string): string =>
  key.replace(/%7B/gi, '{').replace(/%7D/gi, '}').replaceAll('~1', '/').replaceAll('~0', '~')

function leadsSomewhere(reference: string, document: JsonObject): boolean {
  let node: unknown = document
  for (const key of reference.split('/').slice(1).map(unescapeKey)) {
    if (typeof node !== 'object' || node === null || !Object.hasOwn(node, key)) return false
    node = Reflect.get(node, key)
  }
  return true
}

export const danglingReferences = (template: JsonObject, document: JsonObject): Diagnostic[] =>
  referencesIn(template)
    .filter((reference) => reference.startsWith('#/') && !leadsSomewhere(reference, document))
    .map((reference) => diagnostic('dangling-template-reference', { reference }))
