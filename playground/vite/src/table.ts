import type { Finding } from './check.ts'
import { element } from './dom.ts'
import type { Row } from './rows.ts'
import { WORDS, type Language } from './words.ts'

export function tableRow(row: Row, findings: readonly Finding[], language: Language): HTMLElement {
  const name = element(
    'th',
    '',
    row.name,
    row.optional ? element('span', 'tag', WORDS[language].optional) : undefined,
    row.description && element('small', '', row.description),
  )
  name.scope = 'row'
  name.style.setProperty('--depth', String(row.path.length - 1))
  const value = element(
    'td',
    'value',
    element('span', row.kind, row.value),
    row.unit && element('span', 'unit', ` ${row.unit}`),
  )
  const line = element('tr', '', name, value, element('td', 'allowed', row.allowed))
  line.dataset.path = row.path.join('/')
  line.classList.toggle(
    'faulty',
    findings.some(({ path }) => path?.join('/') === line.dataset.path),
  )
  return line
}
