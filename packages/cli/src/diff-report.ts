import type { Breaks, Change } from '@samm/core/diff/change.ts'
import type { AspectDiff } from '@samm/core/diff/diff.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'

const WHOM: Readonly<Record<Breaks, string>> = {
  both: 'producers and consumers',
  producers: 'producers',
  consumers: 'consumers',
  neither: 'nobody',
}

// A model's keys and patterns must not steer the terminal.
const printable = (text: string): string =>
  text.replace(
    /\p{Cc}/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

const lineOf = ({ within, path, message, step }: Change): string =>
  `    ${step}  ${printable(`${within ? `${within}: ` : ''}${path}  ${message}`)}\n`

function verdictOf({
  breaks,
  neededStep,
  lowestVersion,
  versionTooLow,
  unannounced,
  new: now,
}: AspectDiff): string {
  const needs = `Breaks ${WHOM[breaks]}, and needs a ${neededStep} step`
  if (!versionTooLow) return `${needs}, which the version number announces.`
  return `${needs}. ${unannounced ? 'Error' : 'Warning'}: the version ${now ? 'is too low, and must' : 'of its namespace must'} be at least ${lowestVersion}.`
}

function sectionOf(diff: AspectDiff): string {
  const title = `${diff.old ?? '(new)'} -> ${diff.new ?? '(gone)'}\n`
  if (!diff.old) return title
  const groups = Object.entries(WHOM).flatMap(([breaks, whom]) => {
    const changes = diff.changes.filter((change) => change.breaks === breaks)
    return changes.length ? [`  Breaks ${whom}:\n${changes.map(lineOf).join('')}`] : []
  })
  return `${title}${groups.join('')}  ${groups.length ? verdictOf(diff) : 'No change.'}\n`
}

/** The changes by Aspect, the worst first. Among several Aspects, those that stayed as they were are only counted. */
export function reportOf(diffs: readonly AspectDiff[]): string {
  if (diffs.length <= 1) return diffs.map(sectionOf).join('')
  const unannounced = diffs.filter((diff) => diff.unannounced).length
  const changed = diffs.filter(({ changes }) => changes.length).length
  const summary = `${changed} of ${counted(diffs.length, 'Aspect')} changed, ${unannounced || 'none'} with an unannounced breaking change.\n`
  return [
    ...diffs.filter((diff) => diff.changes.length || diff.old !== diff.new).map(sectionOf),
    summary,
  ].join('\n')
}
