import { loadJsZip } from '@samm/host/jszip.cjs'
import { toBytes } from '../common/bytes.ts'

/** The earliest date that a zip can hold. The clock would change the bytes. */
const date = new Date(Date.UTC(1980, 0, 1))

/** A zip of these files, in their order. The same files always give the same bytes. */
export function packZip(
  files: readonly (readonly [name: string, content: string | Uint8Array])[],
): Promise<Uint8Array> {
  const JSZip = loadJsZip()
  const zip = new JSZip()
  for (const [name, content] of files) {
    zip.file(name, toBytes(content), { date, createFolders: false })
  }
  return zip.generateAsync({
    type: 'uint8array',
    compression: 'DEFLATE',
    compressionOptions: { level: 3 },
  })
}
