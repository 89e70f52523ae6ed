import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { changeFiles } from '@samm/published/change-files.ts'
import { expect, test } from 'vitest'
import { App } from './support/app.ts'

test('a write that fails takes back all changes before it', () => {
  const app = new App({ 'models/removed': 'a', 'models/replaced': 'b', 'models/file': 'c' })
  const before = app.files()
  const at = (path: string) => join(app.root, 'models', path)
  const faults = changeFiles([
    { path: at('removed') },
    { path: at('replaced'), content: 'new' },
    { path: at('new/folder/made'), content: 'new' },
    { path: at('file/below'), content: 'new' },
  ])
  expect(faults).toMatchObject([{ code: 'ERR_WRITE', path: at('file/below') }])
  expect(app.files()).toEqual(before)
  expect(readdirSync(at('.'))).toEqual(['file', 'removed', 'replaced'])
})
