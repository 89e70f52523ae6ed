import { DEFINITIONS } from './keywords.ts'
import type { JsonNode } from './node.ts'

/** Their values are data, in which an `$id` means nothing. */
const DATA = ['enum', 'const', 'default', 'examples', 'example']
/** Their keys are names, and no keywords. */
const MAPS = ['properties', 'patternProperties', 'dependentSchemas', ...DEFINITIONS]

export function tryUrl(text: string, base?: URL): URL | undefined {
  return URL.canParse(text, base?.href) ? new URL(text, base) : undefined
}

export const withoutFragment = ({ href }: URL): string => href.replace(/#.*/, '')

/** The number of a document's draft, such as 4 or 2020, if it states one. */
export function draftOf({ root }: JsonNode): number | undefined {
  const [, draft] = /draft[-/](\d+)/.exec(root.child('$schema')?.text ?? '') ?? []
  return draft === undefined ? undefined : Number(draft)
}

function ownIdOf(schema: JsonNode): string | undefined {
  const id = schema.child('$id')?.text
  return (draftOf(schema) ?? 4) <= 4 ? (id ?? schema.child('id')?.text) : id
}

/** The URL that the references in a schema start from. */
export function baseOf(node: JsonNode): URL {
  const outer = node.parent ? baseOf(node.parent) : node.document.url
  const id = ownIdOf(node)
  return (id && tryUrl(id, outer)) || outer
}

/** Each URL that a file gives to one of its schemas, through its place, an id or an anchor. */
export function listIdentifiers(root: JsonNode): [url: string, schema: JsonNode][] {
  const identifiers: [string, JsonNode][] = [[root.document.url.href, root]]
  const nodes = [root]
  for (const node of nodes) {
    if (ownIdOf(node)) identifiers.push([baseOf(node).href.replace(/#$/, ''), node])
    for (const keyword of ['$anchor', '$dynamicAnchor']) {
      const anchor = node.child(keyword)?.text
      if (anchor) identifiers.push([`${withoutFragment(baseOf(node))}#${anchor}`, node])
    }
    for (const child of node.children) {
      if (MAPS.includes(node.key) || !DATA.includes(child.key)) nodes.push(child)
    }
  }
  return identifiers
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

/** Follows a JSON Pointer such as `#/$defs/Address`. */
export function followPointer(start: JsonNode, fragment: string): JsonNode | undefined {
  let node: JsonNode | undefined = start
  for (const step of decodeFragment(fragment).replace(/^#\/$/, '#').split('/').slice(1)) {
    node = node?.child(step.replaceAll('~1', '/').replaceAll('~0', '~'))
  }
  return node
}
