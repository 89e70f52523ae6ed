import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { onTestFinished, vi } from 'vitest'
import { tempProject, writeFiles } from '../../../../scripts/test-support/project.ts'
import { CATENA_X, type Files } from './models.ts'

export const REPOSITORIES = {
  catenaX: 'eclipse-tractusx/sldt-semantic-models',
  idta: 'admin-shell-io/smt-semantic-models',
  batteryPass: 'batterypass/BatteryPassDataModel',
}

/** Starts a server on loopback for this test, and gives its URL. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.close().closeAllConnections()
  })
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** Real git repositories that stand in for GitHub, for this test and the programs it starts. */
export class Hub {
  readonly folder = tempProject()
  /** The bytes that git's server has sent. */
  sent = 0

  constructor() {
    vi.stubEnv('GIT_CONFIG_GLOBAL', join(this.folder, 'gitconfig'))
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1')
    // Without HTTPS, a mistake in a test cannot reach a public host.
    vi.stubEnv('GIT_ALLOW_PROTOCOL', 'file:http')
    vi.stubEnv('GIT_ASKPASS', '')
    vi.stubEnv('no_proxy', '127.0.0.1')
    vi.stubEnv('XDG_CACHE_HOME', join(this.folder, 'cache'))
    onTestFinished(() => {
      vi.unstubAllEnvs()
    })
    this.#standInAt(pathToFileURL(this.folder).href)
  }

  git(args: string[], repository = REPOSITORIES.catenaX): string {
    const cwd = join(this.folder, repository)
    return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
  }

  /** Commits files on top of those that are there. Gives the commit. */
  publish(files: Files = CATENA_X, repository = REPOSITORIES.catenaX): string {
    const folder = join(this.folder, repository)
    mkdirSync(folder, { recursive: true })
    writeFiles(folder, files)
    if (!existsSync(join(folder, '.git')))
      this.git(['init', '--initial-branch=main', '--template='], repository)
    this.git(['add', '--all'], repository)
    this.git(['commit', '--message=Publish'], repository)
    return this.git(['rev-parse', 'HEAD'], repository)
  }

  /** Serves the repositories with git's own HTTP server. With `login`, it asks for that. */
  async serve(login?: string): Promise<string> {
    const expected = login && `Basic ${btoa(login)}`
    const url = await serve((request, response) => {
      if (expected && request.headers.authorization !== expected) {
        response.writeHead(401, { 'www-authenticate': 'Basic realm="hub"' }).end()
        return
      }
      const { pathname, search } = new URL(request.url ?? '', url)
      const env = {
        ...process.env,
        GIT_PROJECT_ROOT: this.folder,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: String(request.headers['git-protocol'] ?? ''),
        PATH_INFO: pathname,
        QUERY_STRING: search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      }
      const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] })
      request.pipe(backend.stdin)
      void buffer(backend.stdout).then((output) => {
        const end = output.indexOf('\r\n\r\n')
        const lines = output.toString('latin1', 0, end).split('\r\n')
        const headers = Object.fromEntries(lines.map((line) => line.split(': ')))
        this.sent += output.length
        response.writeHead(parseInt(headers.Status ?? '200'), headers).end(output.subarray(end + 4))
      })
    })
    this.#standInAt(url)
    return url
  }

  #standInAt(url: string): void {
    const settings = [
      `[url "${url}/"] insteadOf = https://github.com/`,
      '[uploadpack] allowFilter = true',
      '[user] name = Test',
      '[user] email = test@example.com',
      '[maintenance] auto = false',
    ]
    writeFileSync(join(this.folder, 'gitconfig'), `${settings.join('\n')}\n`)
  }
}
