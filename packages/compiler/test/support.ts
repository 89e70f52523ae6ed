import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { turtle } from '../../../scripts/test-support/models.ts'

/** A file of `aspect-models`, by its `<namespace>/<version>/<Name>`. The body starts on line 2. */
export function model(id: string, body?: string) {
  const [namespace, version, name] = id.split('/')
  return {
    [`aspect-models/${id}.ttl`]: turtle(body ?? aspect(name!), {
      namespace: `urn:samm:${namespace}:${version}#`,
    }),
  }
}

export const aspect = (name: string, property = 'label') =>
  `:${name} a samm:Aspect ; samm:properties ( :${property} ) .\n:${property} a samm:Property ; samm:characteristic samm-c:Text .`

/** Every file under a folder, without the manifests. */
export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile() && !path.startsWith('.samm-manifest'))
    .map((path) => path.replaceAll('\\', '/'))
    .sort()

export const rulesOf = ({ diagnostics }: { diagnostics: readonly { rule: string }[] }) =>
  diagnostics.map(({ rule }) => rule)
