import { markup, type Content } from '../outline/markup.ts'

const FILE_KINDS: readonly (readonly [ending: RegExp, label: string])[] = [
  [/(?<!\.d)\.ts$/, 'TypeScript'],
  [/\.validator\.js$/, 'Validator'],
  [/\.js$/, 'JavaScript'],
  [/\.schema\.json$/, 'JSON Schema'],
  [/\.sample\.json$/, 'Sample'],
  [/\.openapi\.yaml$/, 'OpenAPI YAML'],
  [/\.openapi\.json$/, 'OpenAPI JSON'],
  [/\.asyncapi\.yaml$/, 'AsyncAPI YAML'],
  [/\.asyncapi\.json$/, 'AsyncAPI JSON'],
  [/\.svg$/, 'Diagram SVG'],
  [/\.png$/, 'Diagram PNG'],
  [/\.dot$/, 'Diagram DOT'],
  [/\.aas\.json$/, 'AAS JSON'],
  [/\.aas\.xml$/, 'AAS XML'],
  [/\.aasx$/, 'AASX'],
]

/** A link from one file of the output folder to another. */
export function hrefTo(path: string, from = ''): string {
  const folder = from.slice(0, from.lastIndexOf('/') + 1)
  const relative = path.startsWith(folder)
    ? path.slice(folder.length)
    : '../'.repeat(folder.split('/').length - 1) + path
  return relative.split('/').map(encodeURIComponent).join('/')
}

/** A link to each kind of artifact. Where there is one for each language, it leads to that whose stem is the page's. */
export function artifactLinks(artifacts: readonly string[], stem: string): Content {
  const byKind = new Map<string, string>()
  const isOwn = (path: string): boolean => path.startsWith(`${stem}.`)
  // The shortest path has no language tag.
  for (const path of artifacts.toSorted(
    (a, b) => Number(isOwn(b)) - Number(isOwn(a)) || a.length - b.length,
  )) {
    const label = FILE_KINDS.find(([ending]) => ending.test(path))?.[1]
    if (label && !byKind.has(label)) byKind.set(label, path)
  }
  const links = FILE_KINDS.map(
    ([, label]) =>
      byKind.has(label) &&
      markup`<li><a href="${hrefTo(byKind.get(label)!, stem)}">${label}</a></li>`,
  )
  return byKind.size > 0 && markup`<ul class="files" aria-label="Files">${links}</ul>`
}
