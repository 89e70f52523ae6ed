import { loadJsZip } from '@samm/host/jszip.cjs'
import type JSZip from 'jszip'
import { concatBytes } from '../common/bytes.ts'
import { compareText } from '../diagnostics/compare-text.ts'
import { diagnostic } from '../diagnostics/diagnostic.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { isSkippedName, isTurtlePath } from './file-names.ts'
import type { Listing, ModelSource } from './strategy.ts'
import { unreadableSource } from './unreadable.ts'

/** The Turtle files of a namespace zip. Their paths go on from that of the zip. */
export async function listZip(path: string, bytes: Uint8Array): Promise<Listing> {
  try {
    const sources: ModelSource[] = []
    let size = 0
    for (const { name, entry } of await readZipEntries(bytes)) {
      if (!isModelName(name)) continue
      const content = await unpackCapped(entry)
      size += content.length
      if (size > LIMITS.zipSize) {
        const data = { what: 'The unpacked size of this zip, in bytes,', limit: LIMITS.zipSize }
        return { sources: [], diagnostics: [diagnostic('limit', data, { path })] }
      }
      sources.push({ path: `${path}/${name}`, content, dependency: true })
    }
    return { sources }
  } catch (error) {
    return { sources: [], diagnostics: [unreadableSource(path, error)] }
  }
}

const isModelName = (name: string): boolean =>
  isTurtlePath(name) && !name.split('/').some(isSkippedName)

/** Windows' tools write backslashes, and some start each name with `./` or `/`. */
const normaliseName = (name: string): string =>
  name
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.')
    .join('/')

/** The files of a zip, by name. Throws an error whose message is the reason. */
export async function readZipEntries(
  bytes: Uint8Array,
): Promise<{ name: string; entry: JSZip.JSZipObject }[]> {
  const zip = await loadJsZip()
    .loadAsync(bytes, { decodeFileName })
    .catch((cause: unknown) => {
      const isEncrypted = /encrypted/i.test(String(cause))
      const reason = isEncrypted ? 'it has a password' : 'it is no zip archive, or a damaged one'
      throw new Error(reason, { cause })
    })
  return Object.values(zip.files)
    .map((entry) => ({ name: normaliseName(entry.name), entry }))
    .filter(({ entry }) => !entry.dir)
    .sort((a, b) => compareText(a.name, b.name))
}

/** The upper half of code page 437, which the zip format prescribes for names that are no UTF-8. */
const CODE_PAGE_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0'

/** Read as UTF-8, `Maß.ttl` and `Maü.ttl` from Windows would be one name, and one file be lost. */
function decodeFileName(name: string[] | Uint8Array): string {
  const bytes = name as Uint8Array
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    const characterOf = (byte: number): string =>
      byte < 0x80 ? String.fromCharCode(byte) : CODE_PAGE_437.charAt(byte - 0x80)
    return Array.from(bytes, characterOf).join('')
  }
}

/** JSZip documents this method, but its types lack it. */
interface StreamingEntry extends JSZip.JSZipObject {
  internalStream(type: 'uint8array'): JSZip.JSZipStreamHelper<Uint8Array>
}

/** Stops just past the limit for a file, since the size that a zip declares may be a lie. */
export function unpackCapped(entry: JSZip.JSZipObject): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = []
    let size = 0
    const stream = (entry as StreamingEntry).internalStream('uint8array')
    const finish = (): void => resolve(concatBytes(chunks))
    stream.on('data', (chunk) => {
      chunks.push(chunk)
      size += chunk.length
      if (size <= LIMITS.fileSize) return
      stream.pause()
      finish()
    })
    stream.on('error', reject).on('end', finish).resume()
  })
}
