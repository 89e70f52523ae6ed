import {
  aBoolean,
  aString,
  isRecord,
  oneOrSeveral,
  type Checks,
} from '../../diagnostics/option-checks.ts'
import { sampleChecks, type SampleOptions } from '../sample/options.ts'
import { tableChecks, type TableOptions } from '../table/options.ts'

export interface ParquetOptions extends TableOptions, SampleOptions {
  /**
   * A payload, or a list of them, in place of the sample. As the text of JSON or JSON Lines, it
   * keeps the digits that a JavaScript number would round.
   */
  readonly data?: object | readonly object[] | string
  /** A string with a maximum length is padded to that, as SAMM asks. Default: `true`. */
  readonly fixedLength?: boolean
}

export interface ParquetBuildOptions extends ParquetOptions {
  /**
   * Files of JSON or JSON Lines with payloads, by their Aspect's name, `Name@version` or URN. Other
   * Aspects then get no Parquet file. It wins over `data`.
   */
  readonly dataFiles?: Readonly<Record<string, string | readonly string[]>>
}

export const parquetChecks: Checks<ParquetOptions> = {
  ...tableChecks,
  ...sampleChecks,
  data: {
    expects: 'a payload, a list of payloads, or their text',
    test: (value) => typeof value === 'string' || Array.isArray(value) || isRecord(value),
  },
  fixedLength: aBoolean,
}

export const parquetBuildChecks: Checks<ParquetBuildOptions> = {
  ...parquetChecks,
  dataFiles: {
    expects: 'an object with a path, or a list of paths, for each Aspect',
    test: (value) => isRecord(value) && Object.values(value).every(oneOrSeveral(aString).test),
  },
}
