-- A session in Neovim, through its own commands where they need no person. It writes what it saw
-- to seen.json.
local PATIENCE = 60000
local seen = {}

local function await(what, condition)
  assert(vim.wait(PATIENCE, condition, 50), 'Waited in vain for ' .. what)
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, 'The model lacks ' .. pattern)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n')
end

local function mark_and_fix()
  go_to('^:Speed a')
  vim.cmd([[+2s/.*/   samm:description "🚚"@en ; samm-c:unit unit:kilometerPerHour ./]])
  await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  seen.marked = vim.tbl_map(function(fault)
    return vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col)
  end, vim.diagnostic.get(0))

  go_to('kilometerPerHour')
  vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
  await('the fix', function() return #vim.diagnostic.get(0) == 0 end)
  seen.fixed = vim.api.nvim_get_current_line()
end

local function look_around()
  go_to(':speed :speedWarning')
  vim.lsp.buf.hover()
  await('a hover', function() return vim.b.lsp_floating_preview ~= nil end)
  local hover = vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview)
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(hover, 0, -1, true), '\n')

  local line = vim.fn.line('.')
  vim.lsp.buf.definition()
  await('the jump', function() return vim.fn.line('.') ~= line end)
  seen.definition = vim.api.nvim_get_current_line()
end

local function rename_and_format()
  go_to('^:isMoving')
  vim.lsp.buf.rename('isRolling')
  await('the new name', function() return text():find(':isRolling') ~= nil end)
  _, seen.renamed = text():gsub(':isRolling', '')

  go_to('samm:dataType xsd:float')
  vim.api.nvim_set_current_line('samm:dataType    xsd:float;')
  vim.lsp.buf.format({ timeout_ms = PATIENCE })
  go_to('samm:dataType *xsd:float')
  seen.formatted = vim.api.nvim_get_current_line()
end

local function complete(client)
  local half_typed = '   samm:characteristic samm-c:Ti'
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { '', ':seenAt a samm:Property ;', half_typed })
  local result = client:request_sync('textDocument/completion', {
    textDocument = vim.lsp.util.make_text_document_params(),
    position = { line = vim.fn.line('$') - 1, character = #half_typed },
  }, PATIENCE, vim.api.nvim_get_current_buf()).result
  local labels = vim.tbl_map(function(item) return item.label end, result.items or result)
  seen.completions = table.concat(labels, ' ')
end

local function work()
  await('the server', function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
  mark_and_fix()
  look_around()
  rename_and_format()
  complete(vim.lsp.get_clients({ bufnr = 0 })[1])
  vim.fn.writefile({ vim.json.encode(seen) }, 'seen.json')
end

local is_done, failure = pcall(work)
if not is_done then io.stderr:write(failure .. '\n') end
vim.cmd(is_done and 'qall!' or 'cquit!')
