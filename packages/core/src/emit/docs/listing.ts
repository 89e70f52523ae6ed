import type { Aspect } from '../../model/elements.ts'
import { compareVersions } from '../../urn/urn.ts'
import { stemsByLanguage, urnOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { markup, type Markup } from '../outline/markup.ts'
import { subtitleOf, summaryOf, type ShownText } from '../outline/summary.ts'
import { hrefTo } from './links.ts'
import { DEFAULT_TITLE, type DocsOptions } from './options.ts'
import { documentOf, headingOf, textOf } from './shell.ts'
import { counted } from '../../diagnostics/counted.ts'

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

export function docsIndexEntry(aspect: Aspect, options: CommonOptions = {}): DocsIndexEntry {
  const { namespace, version, name } = urnOf(aspect)
  const { language, stem } = stemsByLanguage(aspect, options)[0]!
  const [preferredName, summary] = [
    subtitleOf(aspect, language),
    summaryOf(aspect.description, language),
  ]
  return {
    namespace,
    version,
    name,
    path: `${stem}.html`,
    ...(preferredName && { preferredName }),
    ...(summary && { summary }),
  }
}

/** The groups in the order of their keys. */
function groupsOf(
  entries: readonly DocsIndexEntry[],
  key: 'namespace' | 'name',
): [string, DocsIndexEntry[]][] {
  const groups = new Map(
    entries
      .map((entry) => entry[key])
      .sort()
      .map((name): [string, DocsIndexEntry[]] => [name, []]),
  )
  for (const entry of entries) groups.get(entry[key])!.push(entry)
  return [...groups]
}

/** One Aspect in all its versions. The newest describes it. */
function cardOf(entries: readonly DocsIndexEntry[]): Markup {
  const versions = entries.toSorted((a, b) => compareVersions(b.version, a.version))
  const { namespace, name, path, preferredName, summary } = versions[0]!
  const links = versions.map(
    (entry) => markup`<li><a href="${hrefTo(entry.path)}">${entry.version}</a></li> `,
  )
  return markup`<article data-terms="${namespace}">
    <header>${headingOf(hrefTo(path), name, preferredName)} <ul class="files" aria-label="Versions of ${name}">${links}</ul></header>
    ${summary && markup`<p>${textOf(summary)}</p>`}
  </article>\n`
}

/** The `index.html` that lists all Aspects by namespace and version. */
export function emitDocsIndex(
  entries: readonly DocsIndexEntry[],
  { css, title = DEFAULT_TITLE }: DocsOptions & CommonOptions = {},
): EmitResult {
  const namespaces = groupsOf(entries, 'namespace').map(([namespace, members]) => ({
    namespace,
    aspects: groupsOf(members, 'name'),
  }))
  const total = namespaces.reduce((sum, { aspects }) => sum + aspects.length, 0)
  const content = documentOf({
    kind: 'index',
    title,
    css,
    language: 'en',
    trail: markup`<b>${title}</b>`,
    filterLabel: 'Search',
    navigation: markup`<ul>${namespaces.map(({ namespace }) => markup`<li><a href="#ns:${namespace}" title="${namespace}">${namespace}</a></li>`)}</ul>`,
    main: [
      markup`<section class="overview"><h1>${title}</h1>
        <p class="soft">${counted(total, 'Aspect')} in ${counted(namespaces.length, 'namespace')}, with ${counted(entries.length, 'version')} in all</p>
      </section>`,
      namespaces.map(
        ({ namespace, aspects }) => markup`\n<section class="namespace" id="ns:${namespace}">
        <h2>${namespace}</h2>${aspects.map(([, versions]) => cardOf(versions))}</section>`,
      ),
    ],
  })
  return { files: [{ path: 'index.html', content }], diagnostics: [] }
}
