import { isObject, mapValues, objectAt, referencesIn, type JsonObject } from '../api/json.ts'

/** Drops our components that nothing refers to. Those that the template names all stay. */
export function dropUnusedComponents(document: JsonObject, template: JsonObject): JsonObject {
  const { components: _components, ...rest } = document
  const components = objectAt(document, 'components')
  const ofTemplate = objectAt(template, 'components')

  const used = new Set([rest, ofTemplate].flatMap(componentsUsedBy))
  for (const section of Object.keys(ofTemplate)) {
    for (const name of Object.keys(objectAt(ofTemplate, section))) used.add(`${section}/${name}`)
  }
  // A set's iterator also visits what is added on the way.
  for (const id of used) {
    const [section = '', name = ''] = id.split('/')
    const component = objectAt(objectAt(components, section), name)
    for (const other of componentsUsedBy(component)) used.add(other)
  }

  const kept = mapValues(components, (entries, section) => {
    if (!isObject(entries)) return entries
    return Object.fromEntries(
      Object.entries(entries).filter(([name]) => used.has(`${section}/${name}`)),
    )
  })
  return { ...document, components: kept }
}

/** Each as `<section>/<name>`. */
function componentsUsedBy(node: JsonObject): string[] {
  return referencesIn(node).flatMap(
    (reference) => /^#\/components\/([^/]+\/[^/]+)/.exec(reference)?.[1] ?? [],
  )
}
