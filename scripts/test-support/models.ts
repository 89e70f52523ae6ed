import type { Aspect } from '@samm/core/model/elements.ts'
import { loadAspect } from '@samm/core/load/load.ts'

export const NAMESPACE = 'urn:samm:com.example.test:1.0.0#'

/** The usual prefixes on one line, so that the first line of `body` is line 2. */
export function turtle(body: string, { namespace = NAMESPACE, version = '2.2.0' } = {}) {
  const meta = (prefix: string, part: string) =>
    `@prefix ${prefix}: <urn:samm:org.eclipse.esmf.samm:${part}:${version}#> .`
  return (
    [
      `@prefix : <${namespace}> .`,
      meta('samm', 'meta-model'),
      meta('samm-c', 'characteristic'),
      meta('samm-e', 'entity'),
      meta('unit', 'unit'),
      '@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .',
      '@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .',
    ].join(' ') + `\n${body}\n`
  )
}

/** The one Aspect in `body`. Throws when it does not build. */
export const aspectOf = async (body: string): Promise<Aspect> =>
  (await loadAspect({ text: turtle(body) })).unwrap()
