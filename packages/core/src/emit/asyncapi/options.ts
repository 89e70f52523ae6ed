import { apiChecks, type ApiOptions } from '../api/options.ts'
import type { Checks } from '../../diagnostics/option-checks.ts'

export interface AsyncApiOptions extends ApiOptions {
  /** The document's `id`: an absolute URI, such as `urn:example:fleet`. Default: none. */
  readonly applicationId?: string
  /**
   * For MQTT, the topic. Each `{name}` in it becomes a parameter of the channel. Default:
   * `/<namespace>/<version>/<Name>`.
   */
  readonly channelAddress?: string
}

const ABSOLUTE_URI = /^[a-z][a-z\d+.-]*:([\w.~:/?#[\]@!$&'()*+,;=-]|%[\da-f]{2})+$/i

export const asyncapiChecks: Checks<AsyncApiOptions> = {
  ...apiChecks,
  applicationId: {
    expects: 'an absolute URI, such as urn:example:fleet',
    test: (value) => typeof value === 'string' && ABSOLUTE_URI.test(value),
  },
  channelAddress: {
    expects:
      'an address without "?" and "#", whose braces are in pairs around a name of letters, digits, "_" and "-"',
    test: (value) => typeof value === 'string' && !/[?#{}]/.test(value.replace(/\{[\w-]+\}/g, '')),
  },
}
