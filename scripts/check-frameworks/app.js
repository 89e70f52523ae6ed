import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { writeFiles } from '../check-package/shell.js'
import { closePage, openPage } from './browser.js'
import { eventually, findFreePort, run, start } from './processes.js'

/** The example that `sammc init` writes. Its Properties are `temperature` and `mode`. */
const MODEL = 'aspect-models/com.example.building/1.0.0/Thermostat.ttl'

/** One project, and what a case can do with it. Commands run in a shell, in its folder. */
export class App {
  constructor(folder, env) {
    this.folder = folder
    this.env = { ...env, PATH: `${join(folder, 'node_modules/.bin')}:${env.PATH}` }
  }

  /** Runs a template's generator, such as `create-vite@9.4.1 {name} --template vue-ts`. */
  generate(call) {
    const command = `pnpm dlx ${call.replace('{name}', basename(this.folder))}`
    return run(command, { cwd: dirname(this.folder), env: this.env })
  }

  read(path) {
    return readFileSync(join(this.folder, path), 'utf8')
  }

  /** A value that is no string is written as JSON. */
  write(files) {
    for (const [path, content] of Object.entries(files)) {
      const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`
      writeFiles(this.folder, { [path]: text })
    }
  }

  remove(path) {
    rmSync(join(this.folder, path), { recursive: true, force: true })
  }

  /** Replaces every `from`, of which there must be one. */
  replace(path, from, to) {
    const text = this.read(path)
    assert.ok(text.includes(from), `${path} has no "${from}".`)
    this.write({ [path]: text.replaceAll(from, to) })
  }

  editManifest(edit) {
    const manifest = JSON.parse(this.read('package.json'))
    edit(manifest)
    this.write({ 'package.json': manifest })
  }

  editModel(from, to) {
    this.replace(MODEL, from, to)
  }

  /** The command must succeed, and print what `expected` matches. Gives all its output. */
  async run(command, expected = /(?:)/) {
    const output = await run(command, { cwd: this.folder, env: this.env })
    assert.ok(expected.test(output), `"${command}" did not print ${expected}:\n${output}`)
    return output
  }

  /** The command must fail, and for the reason that `expected` matches. */
  async fail(command, expected) {
    const started = start(command, { cwd: this.folder, env: this.env })
    const code = await started.closed
    const output = started.output()
    assert.notEqual(code, 0, `"${command}" passed:\n${output}`)
    assert.ok(expected.test(output), `"${command}" failed without ${expected}:\n${output}`)
  }

  /** Renames the Property `temperature`, expects the very next command to fail, and renames it back. */
  async failAfterRename(command, expected = /temperature/) {
    this.editModel(':temperature', ':warmth')
    await this.fail(command, expected)
    this.editModel(':warmth', ':temperature')
  }

  /** Runs a command that does not end while `use` works. `use` is given `{ output(), isRunning() }`. */
  async whileRunning(command, use) {
    const started = start(command, { cwd: this.folder, env: this.env })
    try {
      return await use(started)
    } catch (error) {
      throw new Error(`${error.message}\n"${command}" printed:\n${started.output()}`, {
        cause: error,
      })
    } finally {
      await started.stop()
    }
  }

  /** Runs a server while `use` works with its URL. `$PORT` in the command is a free port. */
  async serve(command, use) {
    const port = await findFreePort()
    const url = `http://localhost:${port}`
    return this.whileRunning(`export PORT=${port}; ${command}`, async (server) => {
      await eventually(() => fetch(url), { giveUp: () => !server.isRunning() })
      return use(url)
    })
  }

  /** Runs a server while `use` works with its first page, in Chromium. */
  browse(command, use) {
    return this.serve(command, async (url) => {
      const page = await openPage(url)
      try {
        return await use(page, url)
      } finally {
        await closePage(page)
      }
    })
  }

  /** Leaves what a clone has after its install: no generated file, and no cache. */
  async makeFreshClone() {
    await this.run('git add --all && git clean -fdxq --exclude /node_modules')
    for (const cache of ['.cache', '.tmp', '.vite']) this.remove(`node_modules/${cache}`)
    await this.run('npm run --if-present postinstall && npm run --if-present prepare')
  }
}
