/** The parts of `urn:samm:<namespace>:<version>#<name>`. */
export interface ModelUrn {
  /** As it was written. `toString` always gives `urn:samm:`. */
  readonly scheme: 'samm' | 'bamm'
  /** The main part, such as `com.example.fleet`. */
  readonly namespace: string
  /** Set on SAMM's own URNs, which have this part before the version. */
  readonly part?: 'meta-model' | 'characteristic' | 'entity' | 'unit'
  readonly version: string
  /** Empty in the URN of a namespace. */
  readonly name: string
  /** All up to and with the `#`. */
  readonly prefix: string
  toString(): string
}

const PARTS =
  /^urn:(samm|bamm):([^:#]*):(?:(meta-model|characteristic|entity|unit):)?([^:#]*)(?:#(.*))?$/s

// These also keep a write inside its folder: no part of a URN can be `..` or hold a slash.
const NAMESPACE = /^[a-zA-Z][a-zA-Z0-9_-]{0,62}(\.[a-zA-Z0-9_-]{1,63})+$/
const VERSION = /^\d+\.\d+\.\d+$/
const NAME = /^([\p{L}_][\p{L}\p{N}_-]*)?$/u
const LONGEST = 256

const PRINTABLE = Object.defineProperty({}, 'toString', {
  value(this: ModelUrn) {
    return this.prefix + this.name
  },
})

/** The URN, or the reason why `text` is none. */
export function readUrn(text: string): ModelUrn | string {
  const match = PARTS.exec(text)
  if (!match) return 'it must have the form urn:samm:<namespace>:<version>#<name>'
  const [, scheme, namespace = '', part, version = '', name = ''] = match
  if (text.length > LONGEST) return `it is longer than ${LONGEST} characters`
  if (!NAMESPACE.test(namespace))
    return `its namespace "${namespace}" must be a reversed domain name, such as com.example.fleet`
  if (!VERSION.test(version)) return `its version "${version}" must be three numbers, such as 1.0.0`
  if (!NAME.test(name)) {
    return `its name "${name}" must start with a letter, and hold only letters, digits, "_" and "-"`
  }
  const prefix = `urn:samm:${namespace}:${part ? `${part}:` : ''}${version}#`
  const parts = part
    ? { scheme, namespace, part, version, name, prefix }
    : { scheme, namespace, version, name, prefix }
  return Object.assign(Object.create(PRINTABLE), parts) as ModelUrn
}

export function tryUrn(text: string): ModelUrn | undefined {
  const urn = readUrn(text)
  return typeof urn === 'string' ? undefined : urn
}

export const isUrn = (text: string): boolean => tryUrn(text) !== undefined

/** Orders two versions of the form `X.Y.Z`, lowest first. */
export function compareVersions(a: string, b: string): number {
  const right = b.split('.')
  const differences = a.split('.').map((part, index) => Number(part) - Number(right[index]))
  return differences.find((difference) => difference !== 0) ?? 0
}
