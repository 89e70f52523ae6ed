import Movement from 'aspect:Movement'
import { check, type Finding } from './check.ts'
import { byId, element } from './dom.ts'
import { editorLines } from './editor.ts'
import { faultyTour, tour } from './payloads.ts'
import { rowsOf } from './rows.ts'
import { tableRow } from './table.ts'
import { WORDS, type Language } from './words.ts'

const editor = byId<HTMLTextAreaElement>('json')
let language: Language = 'en'
// While the text is no JSON, the table keeps the last payload that was.
let shown: unknown = tour

function issueItem({ line, message, offset, length }: Finding): HTMLElement {
  const button = element(
    'button',
    '',
    element('span', 'line', `${WORDS[language].line} ${line}`),
    message,
  )
  button.addEventListener('click', () => {
    editor.focus()
    editor.setSelectionRange(offset, offset + length)
  })
  return element('li', '', button)
}

function showPayload(): void {
  const { payload, findings } = check(editor.value)
  if (payload !== undefined) shown = payload
  byId('rows').replaceChildren(
    ...rowsOf(Movement, shown, language).map((row) => tableRow(row, findings, language)),
  )
  byId('view').classList.toggle('stale', payload === undefined)
  byId('lines').replaceChildren(...editorLines(editor.value, findings))
  byId('issues').replaceChildren(...findings.map(issueItem))
  byId('verdict').textContent = findings.length
    ? `${WORDS[language].invalid}: ${findings.length}`
    : WORDS[language].valid
  editor.ariaInvalid = String(findings.length > 0)
}

function showLanguage(chosen: Language): void {
  language = document.documentElement.lang = chosen
  byId('name').textContent = Movement.preferredName[language]
  byId('description').textContent = Movement.description[language]
  for (const [word, text] of Object.entries(WORDS[language]))
    document.querySelector(`[data-word=${word}]`)?.replaceChildren(text)
  for (const button of byId('languages').querySelectorAll('button'))
    button.ariaPressed = String(button.lang === language)
  showPayload()
}

function edit(payload: Movement): void {
  editor.value = JSON.stringify(payload, undefined, 2)
  showPayload()
}

for (const tag of Object.keys(Movement.preferredName) as Language[]) {
  const button = byId('languages').appendChild(element('button', '', WORDS[tag].language))
  button.lang = tag
  button.addEventListener('click', () => showLanguage(tag))
}
byId('urn').textContent = Movement.urn
byId('faults').addEventListener('click', () => edit(faultyTour))
byId('reset').addEventListener('click', () => edit(tour))
editor.addEventListener('input', showPayload)
edit(tour)
showLanguage(language)
