-- Uses the language server as a person would, through Neovim's own client. `scripts/test-neovim.mjs` runs it.
local node, command, mod = unpack(arg)
local WAIT_MS = 60000

vim.lsp.config('boresight', {
  cmd = { node, command, 'lsp', '--stdio', '--no-game' },
  filetypes = { 'cpp' },
  root_markers = { 'boresight.toml', '.hemtt', '.git' },
})
vim.lsp.enable('boresight')
vim.cmd('filetype on')

local function await(what, is_done)
  assert(vim.wait(WAIT_MS, is_done, 20), 'Timed out: ' .. what)
  print('ok: ' .. what .. '\n')
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, true), '\n')
end

local function go_to(word)
  assert(vim.fn.search(word, 'cw') > 0, 'There is no ' .. word)
end

local function has_codes(wanted)
  return function()
    return vim.deep_equal(vim.tbl_map(function(one) return one.code end, vim.diagnostic.get(0)), wanted)
  end
end

local function ask(method)
  local client = vim.lsp.get_clients({ name = 'boresight' })[1]
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  return assert(client:request_sync(method, params, WAIT_MS, 0)).result
end

vim.cmd.edit(mod .. '/draw.hpp')
local draw = vim.api.nvim_get_current_buf()
await('a diagnostic in an included file', has_codes({ 'unknown-property' }))

go_to('widht')
assert(vim.diagnostic.get(0)[1].col == vim.fn.col('.') - 1, 'The diagnostic is not on the word')
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
await('its quick fix clears it, unsaved', has_codes({}))

go_to('width')
assert(ask('textDocument/hover').contents.value:find('width = 6;', 1, true), 'Hover lacks the value')

go_to('Nose')
local labels = vim.tbl_map(function(item) return item.label end, ask('textDocument/completion'))
assert(vim.list_contains(labels, 'Nose'), 'The bone is not offered')

vim.lsp.buf.definition()
await('going to the bone', function() return vim.fn.expand('%:t') == 'config.cpp' end)

vim.lsp.buf.rename('Tip')
await('renaming it in both files', function()
  return text():find('class Tip') and text(draw):find('{Tip, 1}') and not text(draw):find('Nose')
end)

vim.lsp.get_clients({ name = 'boresight' })[1]:stop()
await('the server exits', function() return #vim.lsp.get_clients() == 0 end)
