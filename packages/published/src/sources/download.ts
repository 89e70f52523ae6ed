import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { isHttpUrl } from '@samm/core/resolve/file-names.ts'
import { basicAuthorization, redact, secretsOf, withoutCredentials } from './credentials.ts'
import { describeSize, DOWNLOAD_LIMIT, type FetchOptions } from './entries.ts'

/** A server that sends nothing for this many seconds is taken for dead. */
export const PATIENCE = 60

/** `fetch` refuses a URL with credentials, so they become a header. */
function request(url: URL, signal: AbortSignal): Promise<Response> {
  const { username, password } = url
  const headers = new Headers()
  if (username || password) headers.set('authorization', basicAuthorization(username, password))
  return fetch(withoutCredentials(url) + url.search, { headers, signal })
}

/** `fetch` only says "fetch failed", and has the reason as the cause. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error.cause) return reasonOf(error.cause)
  return error.message || String((error as NodeJS.ErrnoException).code)
}

/** Gets an HTTP URL, and stops at the limit. No diagnostic shows the URL's credentials or query. */
export async function download(
  address: string,
  { limit = DOWNLOAD_LIMIT, onProgress }: Omit<FetchOptions, 'cache'> = {},
): Promise<Result<Uint8Array>> {
  if (!isHttpUrl(address) || !URL.canParse(address)) {
    const data = { source: redact(address), reason: 'it is no valid HTTP URL' }
    return failure([diagnostic('invalid-source', data)])
  }
  const url = new URL(address)
  const source = withoutCredentials(url)
  const tooLarge = failure([diagnostic('source-too-large', { source, limit })])
  const controller = new AbortController()
  const giveUp = (): void => controller.abort(new Error(`it sent nothing for ${PATIENCE} seconds`))
  const timer = setTimeout(giveUp, PATIENCE * 1000)
  try {
    const response = await request(url, controller.signal)
    if (!response.ok) throw new Error(`the server answers with the status ${response.status}`)
    if (Number(response.headers.get('content-length')) > limit) return tooLarge
    const chunks: Uint8Array[] = []
    let size = 0
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length
      if (size > limit) return tooLarge
      chunks.push(chunk)
      timer.refresh()
      onProgress?.(`Fetching ${source}: ${describeSize(size)}`)
    }
    return success(Buffer.concat(chunks))
  } catch (error) {
    const reason = redact(reasonOf(error), secretsOf(url))
    return failure([diagnostic('unreachable-source', { source, reason })])
  } finally {
    clearTimeout(timer)
    controller.abort()
  }
}
