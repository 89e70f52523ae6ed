import { counted } from '@samm/core/diagnostics/counted.ts'
import { printableJson } from '@samm/core/diagnostics/printable.ts'
import type { Breaks, Change } from '@samm/core/diff/change.ts'
import type { AspectDiff } from '@samm/core/diff/diff.ts'

export interface ReportedDiff extends AspectDiff {
  /** The changed files that the Aspect refers to. */
  readonly through?: readonly string[]
}

export const isShown = (diff: AspectDiff): boolean =>
  diff.changes.length > 0 || diff.old !== diff.new

/** A change stays on its line, and shows which control character a key or a pattern has. */
export function escapeControls(text: string): string {
  return printableJson(text.replaceAll('\n', '\\u000a').replaceAll('\t', '\\u0009'))
}

export const WHOM: Readonly<Record<Breaks, string>> = {
  both: 'producers and consumers',
  producers: 'producers',
  consumers: 'consumers',
  neither: 'nobody',
}

function formatChange({ within, path, message, step }: Change): string {
  const place = within ? `${within}: ${path}` : path
  return `    ${step}  ${escapeControls(place)}  ${escapeControls(message)}\n`
}

export function formatVerdict(diff: AspectDiff): string {
  const needs = `Breaks ${WHOM[diff.breaks]}, and needs a ${diff.neededStep} step`
  if (!diff.versionTooLow) return `${needs}, which the version number announces.`
  const severity = diff.unannounced ? 'Error' : 'Warning'
  const subject = diff.new ? 'the version is too low, and' : 'the version of its namespace'
  return `${needs}. ${severity}: ${subject} must be at least ${diff.lowestVersion}.`
}

function formatAspect(diff: ReportedDiff): string {
  const title = `${diff.old ?? '(new)'} -> ${diff.new ?? '(gone)'}\n`
  if (!diff.old) return title
  const groups = Object.entries(WHOM).flatMap(([breaks, whom]) => {
    const lines = diff.changes.filter((change) => change.breaks === breaks).map(formatChange)
    return lines.length ? [`  Breaks ${whom}:\n${lines.join('')}`] : []
  })
  const verdict = groups.length ? formatVerdict(diff) : 'No change.'
  const through = (diff.through ?? []).map((path) => `  Through ${escapeControls(path)}\n`)
  return `${title}${through.join('')}${groups.join('')}  ${verdict}\n`
}

/**
 * The changes by Aspect, the worst first. Among several Aspects, those that stayed as they were
 * are only counted.
 */
export function formatDiffReport(diffs: readonly ReportedDiff[]): string {
  if (diffs.length <= 1) return diffs.map(formatAspect).join('')
  const shown = diffs.filter(isShown)
  const changed = diffs.filter(({ changes }) => changes.length).length
  const unannounced = diffs.filter((diff) => diff.unannounced).length
  const summary =
    `${changed} of ${counted(diffs.length, 'Aspect')} changed, ` +
    `${unannounced || 'none'} with an unannounced breaking change.\n`
  return [...shown.map(formatAspect), summary].join('\n')
}
