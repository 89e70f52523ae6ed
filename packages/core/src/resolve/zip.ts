import { readFileSync } from 'node:fs'
import type JSZip from 'jszip'
import { diagnostic } from '../diagnostics/diagnostic.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { isSkippedName, isTurtlePath, unreadableSource } from './folder.ts'
import type { Listing, ModelSource } from './strategy.ts'

/** The Turtle files of a namespace zip. Their paths go on from that of the zip. */
export async function listZip(path: string, bytes?: Uint8Array): Promise<Listing> {
  const { default: Zip } = await import('jszip')
  try {
    const zip = await Zip.loadAsync(bytes ?? readFileSync(path)).catch(() =>
      Promise.reject(new Error('it is no zip archive, or a damaged one')),
    )
    const entries = Object.values(zip.files).filter(
      ({ dir, name }) => !dir && isTurtlePath(name) && !name.split('/').some(isSkippedName),
    )
    const sources: ModelSource[] = []
    let size = 0
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const content = await unpackCapped(entry)
      size += content.length
      if (size > LIMITS.zipSize)
        return {
          sources: [],
          diagnostics: [
            diagnostic(
              'limit',
              { what: 'The unpacked size of this zip, in bytes,', limit: LIMITS.zipSize },
              { path },
            ),
          ],
        }
      sources.push({ path: `${path}/${entry.name}`, content, dependency: true })
    }
    return { sources }
  } catch (error) {
    return { sources: [], diagnostics: [unreadableSource(path, error)] }
  }
}

/** Stops just past the limit for a file, since the size that a zip declares may be a lie. */
function unpackCapped(entry: JSZip.JSZipObject): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    const stream = entry.nodeStream()
    const finish = (): void => resolve(Buffer.concat(chunks))
    stream
      .on('error', reject)
      .on('end', finish)
      .on('data', (chunk: Buffer) => {
        chunks.push(chunk)
        size += chunk.length
        if (size <= LIMITS.fileSize) return
        stream.pause()
        finish()
      })
  })
}
