// Turbopack has no virtual modules. So every `aspect:` import leads to one file, the stub, with the
// specifier as its query, and a loader makes the module. The stub's text changes with the models,
// and that has Turbopack run the loader again.
import { join } from 'node:path'
import { hashOf, tryRead } from '@samm/compiler/disk.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import type { Bridge } from '../bridge.ts'

export const STUB_NAME = 'module.unplugin-samm'

/** From the project's root. */
export const STUB_PATH = `./node_modules/.cache/unplugin-samm-next/${STUB_NAME}`

export function updateStub({ root, compiler, snapshot }: Bridge): void {
  // What a resolver of the user's gives has no stamp, so Turbopack's cache must not outlive a run.
  // The processes that Next.js starts inherit this, and so agree on the text.
  process.env.SAMM_NEXT_STARTED ??= String(Date.now())
  const inputs = [process.env.SAMM_NEXT_STARTED, compiler.fingerprint, ...snapshot.stamps]
  const text = hashOf(JSON.stringify(inputs))
  const path = join(root, STUB_PATH)
  if (tryRead(path)?.toString() !== text) writeFileAtomically(path, text)
}
