import { compareText } from '../../diagnostics/compare-text.ts'
import { counted } from '../../diagnostics/counted.ts'
import { append } from '../../common/maps.ts'
import type { Aspect } from '../../model/elements.ts'
import { compareVersions } from '../../urn/urn.ts'
import { languagesFor, stemOf, urnOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { markup, type Content, type Markup } from '../outline/markup.ts'
import { subtitleOf, summaryOf, type ShownText } from '../outline/summary.ts'
import { hrefTo } from './links.ts'
import { DEFAULT_TITLE, type DocsOptions } from './options.ts'
import { renderDocument } from './shell.ts'
import { renderHeading, renderText } from './texts.ts'

/** What the index says of one Aspect. It is plain JSON, so that a warm build needs no model. */
export interface DocsIndexEntry {
  readonly namespace: string
  readonly version: string
  readonly name: string
  /** The page in the first language, relative to the output folder. */
  readonly path: string
  readonly preferredName?: ShownText
  readonly summary?: ShownText
}

/** What `emitDocsIndex` needs to list an Aspect. */
export function docsIndexEntry(aspect: Aspect, options: CommonOptions = {}): DocsIndexEntry {
  const { namespace, version, name } = urnOf(aspect)
  const [language = 'en'] = languagesFor(aspect, options)
  const preferredName = subtitleOf(aspect, language)
  const summary = summaryOf(aspect.description, language)
  return {
    namespace,
    version,
    name,
    path: `${stemOf(aspect)}.html`,
    ...(preferredName && { preferredName }),
    ...(summary && { summary }),
  }
}

/** The groups in the order of their keys. */
function groupBy(
  entries: readonly DocsIndexEntry[],
  key: 'namespace' | 'name',
): [string, DocsIndexEntry[]][] {
  const groups = new Map<string, DocsIndexEntry[]>()
  for (const entry of entries) append(groups, entry[key], entry)
  return [...groups].sort(([a], [b]) => compareText(a, b))
}

/** One Aspect in all its versions. The newest describes it. */
function renderAspect(entries: readonly DocsIndexEntry[]): Content {
  const versions = entries.toSorted((a, b) => compareVersions(b.version, a.version))
  const [newest] = versions
  if (!newest) return undefined
  const { namespace, name, path, preferredName, summary } = newest
  const links = versions.map(
    (entry) => markup`<li><a href="${hrefTo(entry.path)}">${entry.version}</a></li> `,
  )
  const list = markup`<ul class="files" aria-label="Versions of ${name}">${links}</ul>`
  return markup`<article data-terms="${namespace}">
    <header>${renderHeading(hrefTo(path), name, preferredName)} ${list}</header>
    ${summary && markup`<p>${renderText(summary)}</p>`}
  </article>\n`
}

function renderNamespace(namespace: string, entries: readonly DocsIndexEntry[]): Markup {
  const aspects = groupBy(entries, 'name').map(([, versions]) => renderAspect(versions))
  return markup`\n<section class="namespace" id="ns:${namespace}">
    <h2>${namespace}</h2>${aspects}</section>`
}

function renderOverview(title: string, entries: readonly DocsIndexEntry[]): Markup {
  const aspects = new Set(entries.map(({ namespace, name }) => `${namespace}#${name}`))
  const namespaces = new Set(entries.map(({ namespace }) => namespace))
  const counts = `${counted(aspects.size, 'Aspect')} in ${counted(namespaces.size, 'namespace')}`
  return markup`<section class="overview"><h1>${title}</h1>
    <p class="soft">${counts}, with ${counted(entries.length, 'version')} in all</p>
  </section>`
}

/** The `index.html` that lists all Aspects by namespace and version. */
export function emitDocsIndex(
  entries: readonly DocsIndexEntry[],
  { css, title = DEFAULT_TITLE }: DocsOptions & CommonOptions = {},
): EmitResult {
  const namespaces = groupBy(entries, 'namespace')
  const links = namespaces.map(
    ([namespace]) =>
      markup`<li><a href="#ns:${namespace}" title="${namespace}">${namespace}</a></li>`,
  )
  const sections = namespaces.map(([namespace, members]) => renderNamespace(namespace, members))
  const content = renderDocument({
    kind: 'index',
    title,
    css,
    language: 'en',
    trail: markup`<b>${title}</b>`,
    filterLabel: 'Search',
    navigation: markup`<ul>${links}</ul>`,
    main: [renderOverview(title, entries), sections],
  })
  return { files: [{ path: 'index.html', content }], diagnostics: [] }
}
