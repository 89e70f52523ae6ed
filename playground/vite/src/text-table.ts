import Movement from 'aspect:Movement'
import { tour } from './payloads.ts'
import { rowsOf } from './rows.ts'
import { WORDS, type Language } from './words.ts'

/** The page's table, for a terminal. */
export function tableText(language: Language): string {
  const { property, value, allowed } = WORDS[language]
  const head = [property, value, allowed]
  const body = rowsOf(Movement, tour, language).map((row) => [
    '  '.repeat(row.path.length - 1) + row.name,
    `${row.value} ${row.unit ?? ''}`.trim(),
    row.allowed,
  ])
  const widths = head.map((_, column) =>
    Math.max(...[head, ...body].map((cells) => cells[column]!.length)),
  )
  const lines = [head, widths.map((width) => '─'.repeat(width)), ...body].map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('   ')
      .trimEnd(),
  )
  return [`${Movement.preferredName[language]} (${Movement.urn})`, '', ...lines].join('\n')
}
