import type { Endings } from '../definition.ts'
import { markup, type Content } from '../outline/markup.ts'

/** A link from one file of the output folder to another. */
export function hrefTo(path: string, from = ''): string {
  const folder = from.slice(0, from.lastIndexOf('/') + 1)
  const relative = path.startsWith(folder)
    ? path.slice(folder.length)
    : '../'.repeat(folder.split('/').length - 1) + path
  return relative.split('/').map(encodeURIComponent).join('/')
}

/** The longest of the endings that fits, so that `A.validator.js` is not taken for a `.js`. */
function endingOf(path: string, endings: Endings): string | undefined {
  const fitting = Object.keys(endings).filter((ending) => path.endsWith(ending))
  return fitting.sort((a, b) => b.length - a.length)[0]
}

/** A link to each kind of artifact. Of several languages, it leads to the page's. */
export function artifactLinks(
  artifacts: readonly string[],
  endings: Endings,
  stem: string,
): Content {
  const isOwn = (path: string): boolean => path.startsWith(`${stem}.`)
  // The shortest path has no language tag.
  const bestFirst = artifacts.toSorted(
    (a, b) => Number(isOwn(b)) - Number(isOwn(a)) || a.length - b.length,
  )
  const links = Object.entries(endings).flatMap(([ending, label]) => {
    const path = label && bestFirst.find((each) => endingOf(each, endings) === ending)
    return path ? markup`<li><a href="${hrefTo(path, stem)}">${label}</a></li>` : []
  })
  return links.length > 0 && markup`<ul class="files" aria-label="Files">${links}</ul>`
}
