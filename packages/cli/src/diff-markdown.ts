// The report of `sammc diff` as a comment for a pull request, in GitHub's and GitLab's Markdown.
import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { formatShort } from '@samm/core/diagnostics/format.ts'
import type { Change } from '@samm/core/diff/change.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import { escapeControls, formatVerdict, isShown, WHOM, type ReportedDiff } from './diff-report.ts'

/** GitHub refuses a comment of more than 65,536 characters. */
const LONGEST_REPORT = 60_000
const MOST_ROWS = 50
const LONGEST_TEXT = 300

function shorten(text: string): string {
  const line = escapeControls(text)
  return line.length > LONGEST_TEXT ? `${line.slice(0, LONGEST_TEXT)}…` : line
}

/** A model's text must not become markup, a link, or a mention of someone. */
function plain(text: string): string {
  const escaped = shorten(text).replace(/[\\`*_[\]<>|~$&]/g, '\\$&')
  return escaped.replace(/@|#(?=\d)|:(?=\/\/)/g, '$&&#8203;')
}

function code(text: string): string {
  // In a table, a pipe ends the cell even inside code.
  return /[`|]/.test(text) ? plain(text) : `\`${shorten(text)}\``
}

function formatTitle(diff: ReportedDiff): string {
  const old = tryUrn(diff.old ?? '')
  const now = tryUrn(diff.new ?? '')
  const { name = '', namespace = '' } = now ?? old ?? {}
  const isEdited = diff.old === diff.new
  const versions = isEdited
    ? `${now?.version}, changed in place`
    : `${old?.version ?? 'new'} → ${now?.version ?? 'gone'}`
  return `### ${plain(name)} (${code(namespace)}): ${versions}`
}

function formatRow({ within, path, message, breaks, step }: Change): string {
  const place = within ? `${plain(within)}: ${code(path)}` : code(path)
  return `| ${place} | ${plain(message)} | ${WHOM[breaks]} | ${step} |`
}

function formatRows<Item>(items: readonly Item[], format: (item: Item) => string): string {
  const rows = items.slice(0, MOST_ROWS).map(format).join('\n')
  return items.length > MOST_ROWS ? `${rows}\n\nAnd ${items.length - MOST_ROWS} more.` : rows
}

function formatAspect(diff: ReportedDiff): string {
  const title = formatTitle(diff)
  if (!diff.old) return title
  if (!diff.changes.length) return `${title}\n\nNo change.`
  const verdict = diff.unannounced ? `**${formatVerdict(diff)}**` : formatVerdict(diff)
  const through = diff.through?.length ? [`Through ${diff.through.map(code).join(', ')}.`] : []
  const changes = firstThose(diff.changes, ({ breaks }) => breaks !== 'neither')
  const head = '| Path | Change | Breaks | Step |\n|---|---|---|---|'
  return [title, verdict, ...through, `${head}\n${formatRows(changes, formatRow)}`].join('\n\n')
}

function firstThose<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[] {
  return [...items.filter(test), ...items.filter((item) => !test(item))]
}

function formatHeading(diffs: readonly ReportedDiff[], diagnostics: readonly Diagnostic[]): string {
  const unannounced = diffs.filter((diff) => diff.unannounced).length
  if (unannounced) {
    return `## ❌ ${counted(unannounced, 'Aspect')} with an unannounced breaking change`
  }
  if (diagnostics.some(isError)) return '## ❌ Some models cannot be loaded'
  return '## ✅ No unannounced breaking change'
}

/** What fails comes first, since the end of a long report is cut. */
export function formatDiffMarkdown(
  diffs: readonly ReportedDiff[],
  diagnostics: readonly Diagnostic[],
  ref?: string,
): string {
  const shown = firstThose(diffs.filter(isShown), ({ unannounced }) => unannounced)
  const since = ref === undefined ? '' : ` since ${code(ref)}`
  const faults = formatRows(diagnostics, (fault) => `- ${plain(formatShort(fault))}`)
  const summary = `${shown.length} of ${counted(diffs.length, 'Aspect')} changed${since}.`
  let report = [formatHeading(diffs, diagnostics), summary, faults].filter(Boolean).join('\n\n')
  for (const [index, diff] of shown.entries()) {
    const longer = `${report}\n\n${formatAspect(diff)}`
    if (longer.length > LONGEST_REPORT) {
      return `${report}\n\nThere is no room for ${counted(shown.length - index, 'more Aspect')}.\n`
    }
    report = longer
  }
  return `${report}\n`
}
