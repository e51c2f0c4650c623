-- A user's session on mutex.pn, through Neovim's own client. A failed step raises an error, and Neovim exits with 1.
local PATIENCE = 30000

local function line(row)
  return vim.api.nvim_buf_get_lines(0, row, row + 1, true)[1]
end

-- Neovim counts columns in bytes, and converts to and from the protocol's units itself.
local function column(row, word)
  return line(row):find(word, 1, true) - 1
end

local function replace(row, word, new)
  vim.api.nvim_buf_set_text(0, row, column(row, word), row, column(row, word) + #word, { new })
end

local function diagnostic(code)
  local found
  assert(vim.wait(PATIENCE, function()
    found = vim.tbl_filter(function(each) return each.code == code end, vim.diagnostic.get(0))[1]
    return found ~= nil
  end, 20), 'no diagnostic ' .. code .. ' in ' .. vim.inspect(vim.diagnostic.get(0)))
  return found
end

local function ask(method, row, word, more)
  vim.api.nvim_win_set_cursor(0, { row + 1, column(row, word) })
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local _, response = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, PATIENCE)))
  return assert(response.result, method .. ' gave ' .. vim.inspect(response))
end

local violation = diagnostic('violated')
assert(violation.severity == vim.diagnostic.severity.ERROR and violation.lnum == 3)
assert(vim.inspect(violation.user_data.lsp.relatedInformation):find('enter'))
assert(ask('hover', 3, 'mutex').contents.value:find('Counterexample in 2 steps'))

replace(1, 'lock', 'lok')
local mistake = diagnostic('unknown-name')
assert(mistake.col == column(1, 'lok') and mistake.end_col == mistake.col + 3, vim.inspect(mistake))
assert(ask('completion', 1, 'k ->')[1].label == 'lock')
vim.api.nvim_win_set_cursor(0, { 2, mistake.col })
local fixes = ask('codeAction', 1, 'lok', { range = vim.lsp.util.make_range_params(0, 'utf-16').range })
vim.lsp.util.apply_workspace_edit(fixes[1].edit, 'utf-16')

vim.lsp.util.jump_to_location(ask('definition', 2, 'lock')[1], 'utf-16')
assert(vim.deep_equal(vim.api.nvim_win_get_cursor(0), { 1, column(0, 'lock') }))
assert(#ask('references', 0, 'lock', { context = { includeDeclaration = true } }) == 3)
assert(#ask('documentSymbol', 0, 'lock') == 6)
assert(#ask('semanticTokens/full', 0, 'lock').data > 100)

vim.lsp.util.apply_workspace_edit(ask('rename', 1, 'lock', { newName = 'key' }), 'utf-16')
vim.lsp.util.apply_text_edits(ask('formatting', 0, 'key'), vim.api.nvim_get_current_buf(), 'utf-16')
replace(0, 'key = 2', 'key = 1')
vim.cmd('write')
assert(diagnostic('holds').severity == vim.diagnostic.severity.INFO)

local whole = { start = { line = 0, character = 0 }, ['end'] = { line = 4, character = 0 } }
local hints
assert(vim.wait(PATIENCE, function()
  hints = ask('inlayHint', 0, 'key', { range = whole })
  return #hints == 3
end, 100), 'no hints')
assert(hints[1].label == '≤ 2' and hints[2].label == '≤ 1', vim.inspect(hints))
vim.cmd('quitall')
