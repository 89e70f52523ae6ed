/** A URL as it may be shown and stored. Of its credentials, only the user name of SSH stays. */
export function withoutCredentials(url: URL): string {
  const plain = new URL(url)
  plain.password = ''
  plain.search = ''
  plain.hash = ''
  if (plain.protocol !== 'ssh:') plain.username = ''
  return plain.href
}

/** A text with a stray "%" stays as it is. */
export function tryDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The value of an `Authorization` header. The two parts may be percent-encoded, as in a URL. */
export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${tryDecode(user)}:${tryDecode(password)}`).toString('base64')}`
}

/** The parts of a URL that may be a token. A user name is one if no password follows it. */
export function secretsOf({ protocol, username, password, search }: URL): string[] {
  const user = protocol === 'ssh:' ? '' : username
  const secrets = [password || user, search.slice(1)].filter(Boolean)
  return secrets.flatMap((secret) => [secret, tryDecode(secret)])
}

/**
 * For a text that may quote a URL. It also drops credentials that we were not told of, such as
 * those that git's configuration adds.
 */
export function redact(text: string, secrets: readonly string[] = []): string {
  let redacted = text.replace(/\/\/\S*@/g, '//').replace(/(:\/\/[^\s?]*)\?[^\s'"]*/g, '$1')
  for (const secret of secrets) redacted = redacted.replaceAll(secret, '***')
  return redacted
}
