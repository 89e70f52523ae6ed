import { isJsonObject, type ExactJson } from './exact-json.ts'

/** A text that is equal for equal JSON, whatever the order of its keys. */
export function canonicalJson(json: ExactJson): string {
  if (Array.isArray(json)) return `[${json.map(canonicalJson).join()}]`
  if (!isJsonObject(json)) return typeof json === 'string' ? JSON.stringify(json) : String(json)
  const entries = Object.entries(json).map(
    ([key, value]) => `${JSON.stringify(key)}:${canonicalJson(value)}`,
  )
  return `{${entries.sort().join()}}`
}

/** Keeps the first of the items that have equal JSON. */
export function distinctByJson<Item>(
  items: readonly Item[],
  toJson: (item: Item) => ExactJson,
): Item[] {
  const byText = new Map<string, Item>()
  for (const item of items) {
    const text = canonicalJson(toJson(item))
    if (!byText.has(text)) byText.set(text, item)
  }
  return [...byText.values()]
}

export const hasRepeats = (members: readonly ExactJson[]): boolean =>
  distinctByJson(members, (member) => member).length < members.length
