-- Edits a hook without saving, and watches its caller's diagnostics. Run by neovim.js.
-- It keeps to the API of Neovim 0.7, which Debian 12 ships.
local TIMEOUT_MS = 30000
local STABLE = '  const toggle = useCallback(() => setOn((was) => !was), []);'
local UNSTABLE = '  const toggle = useCallback(() => setOn(!on), [on]);'

local function say(text)
  io.stdout:write(text, '\n')
end

local function check()
  local version = vim.version()
  say(('Neovim %d.%d.%d'):format(version.major, version.minor, version.patch))

  -- An empty buffer looks the same before the first answer as after a clean one.
  local answered = {}
  local client = assert(vim.lsp.start_client({
    name = 'stable-hooks',
    cmd = { 'node', 'node_modules/stable-hooks/dist/cli.cjs', 'lsp', '--stdio' },
    root_dir = vim.fn.getcwd(),
    handlers = {
      ['textDocument/publishDiagnostics'] = function(err, result, ...)
        answered[vim.uri_to_bufnr(result.uri)] = true
        return vim.lsp.handlers['textDocument/publishDiagnostics'](err, result, ...)
      end,
      ['textDocument/diagnostic'] = function(err, result, context, ...)
        answered[context.bufnr] = true
        return vim.lsp.handlers['textDocument/diagnostic'](err, result, context, ...)
      end,
    },
  }), 'the server did not start')

  local function open(name)
    vim.cmd('split ' .. name)
    local buffer = vim.api.nvim_get_current_buf()
    vim.lsp.buf_attach_client(buffer, client)
    return buffer
  end
  local caller = open('Menu.tsx')
  local hook = open('useToggle.ts')

  local function expect(count, step)
    local isMet = vim.wait(TIMEOUT_MS, function()
      return answered[caller] and #vim.diagnostic.get(caller) == count
    end, 10)
    local found = vim.diagnostic.get(caller)
    assert(isMet, ('%s: %s'):format(step, answered[caller] and 'found ' .. vim.inspect(found) or 'no answer'))
    say('ok: ' .. step)
    return found[1]
  end

  expect(0, 'Menu.tsx starts clean')

  vim.api.nvim_buf_set_lines(hook, 4, 5, true, { UNSTABLE })
  local found = expect(1, 'an unsaved edit in useToggle.ts puts a diagnostic in Menu.tsx')
  say(('    %d: %s'):format(found.lnum + 1, found.message))
  assert(
    found.source == 'stable-hooks' and found.lnum == 5 and found.message:find("'toggle'", 1, true),
    'not the expected diagnostic'
  )
  assert(vim.fn.readfile('useToggle.ts')[5] == STABLE, 'the edit reached the disk')

  vim.api.nvim_buf_set_lines(hook, 4, 5, true, { STABLE })
  expect(0, 'taking the edit back clears it')
end

local passed, failure = pcall(check)
if not passed then
  io.stderr:write(tostring(failure), '\n')
end
vim.cmd(passed and 'qall!' or 'cquit')
