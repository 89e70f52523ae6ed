import type JSZip from 'jszip'
import { concatBytes } from '../common/bytes.ts'
import { diagnostic } from '../diagnostics/diagnostic.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { isSkippedName, isTurtlePath } from './file-names.ts'
import type { Listing, ModelSource } from './strategy.ts'
import { unreadableSource } from './unreadable.ts'

/** The Turtle files of a namespace zip. Their paths go on from that of the zip. */
export async function listZip(path: string, bytes: Uint8Array): Promise<Listing> {
  const { default: Zip } = await import('jszip')
  try {
    const zip = await Zip.loadAsync(bytes).catch(() =>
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

/** JSZip documents this method, but its types lack it. */
interface StreamingEntry extends JSZip.JSZipObject {
  internalStream(type: 'uint8array'): JSZip.JSZipStreamHelper<Uint8Array>
}

/** Stops just past the limit for a file, since the size that a zip declares may be a lie. */
function unpackCapped(entry: JSZip.JSZipObject): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = []
    let size = 0
    const stream = (entry as StreamingEntry).internalStream('uint8array')
    const finish = (): void => resolve(concatBytes(chunks))
    stream
      .on('error', reject)
      .on('end', finish)
      .on('data', (chunk: Uint8Array) => {
        chunks.push(chunk)
        size += chunk.length
        if (size <= LIMITS.fileSize) return
        stream.pause()
        finish()
      })
      .resume()
  })
}
