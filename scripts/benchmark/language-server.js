// Types into the largest model, with the whole corpus in the workspace. Nothing is saved.
import { spawn } from 'node:child_process'
import { EventEmitter, on } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { inTurns, median, peakMemoryOf, timed } from './measure.js'

const EDITS = 1000
const SAMPLES = 21

/** Long enough for the server to turn to the other files, as it does when a typist stops. */
const PAUSE_MS = 500

/** An editor with one open file. */
class Editor {
  #connection
  #document
  #published = new EventEmitter()

  constructor(server, path) {
    const [reader, writer] = [
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    ]
    this.#connection = createMessageConnection(reader, writer)
    this.#connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.#published.emit(params.uri, params)
    })
    this.#connection.listen()
    const text = readFileSync(path, 'utf8')
    this.#document = TextDocument.create(pathToFileURL(path).href, 'turtle', 1, text)
  }

  async open(folder) {
    const rootUri = pathToFileURL(folder).href
    await this.#connection.sendRequest('initialize', { rootUri, capabilities: {} })
    await this.#connection.sendNotification('initialized', {})
    const { uri, languageId, version } = this.#document
    const textDocument = { uri, languageId, version, text: this.#document.getText() }
    await this.#connection.sendNotification('textDocument/didOpen', { textDocument })
    await this.diagnostics()
  }

  /** The offset after the first match. */
  offsetAfter(pattern) {
    const match = pattern.exec(this.#document.getText())
    return match.index + match[0].length
  }

  type(offset, text) {
    const position = this.#document.positionAt(offset)
    const contentChanges = [{ range: { start: position, end: position }, text }]
    const { uri, version } = TextDocument.update(
      this.#document,
      contentChanges,
      this.#document.version + 1,
    )
    const params = { textDocument: { uri, version }, contentChanges }
    void this.#connection.sendNotification('textDocument/didChange', params)
  }

  /** Waits for those of the present text. */
  async diagnostics() {
    for await (const [{ version }] of on(this.#published, this.#document.uri)) {
      if (version === this.#document.version) return
    }
  }

  async ask(method, offset) {
    const textDocument = { uri: this.#document.uri }
    const params = { textDocument, position: this.#document.positionAt(offset) }
    const answer = await this.#connection.sendRequest(`textDocument/${method}`, params)
    if (!answer || answer.items?.length === 0) throw new Error(`${method} gave nothing.`)
  }
}

async function secondsOf(work, before) {
  const seconds = []
  for (let sample = 0; sample < SAMPLES; sample++) {
    await setTimeout(PAUSE_MS)
    before()
    const started = performance.now()
    await work()
    seconds.push((performance.now() - started) / 1000)
  }
  return median(seconds)
}

/** Each request comes straight after a keystroke, so the server has not read that text yet. */
async function measureTyping(editor) {
  const inDescription = editor.offsetAfter(/a samm:Aspect[^]*?samm:description\s+"+/)
  const press = () => editor.type(inDescription, 'x')
  const ask = (method, pattern) => () => editor.ask(method, editor.offsetAfter(pattern))
  const atProperty = /samm:properties\s*\(\s*(\[\s*samm:property\s*)?[\w-]*:/
  const seconds = {
    diagnostics: await secondsOf(() => editor.diagnostics(), press),
    hover: await secondsOf(ask('hover', atProperty), press),
    definition: await secondsOf(ask('definition', atProperty), press),
    completion: await secondsOf(ask('completion', /samm:characteristic /), press),
  }
  for (let edit = 1; edit <= EDITS; edit++) {
    press()
    await Promise.all([ask('hover', atProperty)(), editor.diagnostics()])
    if (edit % 50 === 0) await setTimeout(PAUSE_MS)
  }
  return seconds
}

export async function measureLanguageServer({ sammc: [node, sammc], corpus, runs }) {
  const path = join(corpus.folder, corpus.largest)
  const { other } = await inTurns(runs, { other: () => timed([node, sammc, 'validate', path]) })
  const server = spawn(node, [sammc, 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] })
  try {
    const editor = new Editor(server, path)
    await editor.open(corpus.folder)
    const { diagnostics, ...requests } = await measureTyping(editor)
    const against = 'sammc validate on that file'
    return [
      {
        work: `Diagnostics after a keystroke in the largest model; memory after ${EDITS} edits`,
        ours: { seconds: diagnostics, megabytes: peakMemoryOf(server.pid) },
        other,
        against,
        atMost: 0.5,
        megabytes: 400,
      },
      ...Object.entries(requests).map(([method, seconds]) => ({
        work: `A keystroke, and then ${method}`,
        ours: { seconds, megabytes: 0 },
        other,
        against,
        atMost: 0.1,
      })),
    ]
  } finally {
    server.kill()
  }
}
