-- Prints the open file's diagnostics as JSON, takes the first one's preferred fix, and saves once none is left.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 50), 'Timed out waiting for ' .. what)
end

local function describe(diagnostic)
  local line = vim.fn.getline(diagnostic.lnum + 1)
  return { code = diagnostic.code, underlined = line:sub(diagnostic.col + 1, diagnostic.end_col) }
end

-- Stands in for the user at the menu. An item is { client, action } before 0.10, and has named fields since.
vim.ui.select = function(items, _, choose)
  for _, item in ipairs(items) do
    if (item.action or item[2]).isPreferred then return choose(item) end
  end
end

local function take_preferred_fix()
  wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local diagnostics = vim.diagnostic.get(0)
  io.stdout:write(vim.json.encode(vim.tbl_map(describe, diagnostics)))

  vim.api.nvim_win_set_cursor(0, { diagnostics[1].lnum + 1, diagnostics[1].col })
  vim.lsp.buf.code_action()
  wait_for('the edit', function() return vim.bo.modified end)
  wait_for('the diagnostics to clear', function() return #vim.diagnostic.get(0) == 0 end)
  vim.cmd('silent write')
end

local succeeded, problem = pcall(take_preferred_fix)
if not succeeded then io.stderr:write(problem, '\n') end
vim.cmd(succeeded and 'quitall' or 'cquit')
