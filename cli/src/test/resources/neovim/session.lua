-- Works in examples/shop as a user would, and prints a line for each thing that it sees.
local function say(what, text)
  io.stdout:write(what .. ': ' .. tostring(text) .. '\n')
end

local function await(what, condition)
  assert(vim.wait(120000, condition, 20), 'waited in vain for ' .. what)
end

local function ask(method, line, character, more)
  local params = vim.tbl_extend('force', {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = line, character = character },
  }, more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, 120000)))
  return assert(answer.result, vim.inspect(answer))
end

local function open(path, lines)
  vim.cmd('edit ' .. path)
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines)
  await('a fault in ' .. path, function() return #vim.diagnostic.get(0) > 0 end)
  say(path, vim.diagnostic.get(0)[1].code)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), ' ')
end

local function session()
  open('lake/jobs/new.sql', { 'SELECT totl FROM prod.orders LATERAL VIEW explode(array(1)) e AS n' })
  open('db/queries/new.sql', { 'select total::int, round(1.5, 0), note from orders' })
  say('hover', ask('textDocument/hover', 0, 8).contents.value:match('column total %w+'))
  say('definition', ask('textDocument/definition', 0, 8)[1].uri:match('[^/]*$'))
  say('signature', ask('textDocument/signatureHelp', 0, 30).activeParameter)
  say('completion', ask('textDocument/completion', 0, 10).items[1].label)

  vim.fn.writefile({ 'ALTER TABLE orders ADD note text;' }, 'db/migrations/V3__note.sql')
  await('the new migration', function() return #vim.diagnostic.get(0) == 0 end)

  local edits = ask('textDocument/formatting', 0, 0, { options = { tabSize = 8, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), 'utf-16')
  say('formatted', text())

  vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', 0, 8, { newName = 'amount' }), 'utf-16')
  vim.cmd('silent wall')
  say('renamed', text():match('^SELECT %w+'))
  say('in the DDL', table.concat(vim.fn.readfile('db/migrations/V1__orders.sql')):match('%w+ numeric'))
  say('in a query', vim.fn.readfile('db/queries/best_customers.sql')[1]:match('sum%b()'))
  say('in the lake', table.concat(vim.fn.readfile('lake/jobs/daily_revenue.sql')):match('sum%b()'))
end

local done, failure = xpcall(session, debug.traceback)
if not done then
  io.stderr:write(failure)
end
vim.cmd(done and 'qall!' or 'cquit')
