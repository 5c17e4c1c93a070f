-- What a user does in Neovim, step by step. `neovim.ts` runs this in a small Cargo package, with `src/main.rs` open.

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

-- Replaces the buffer's text, and leaves the cursor at `$0`.
local function set_text(marked)
  local lines = vim.split(marked, "\n")
  local cursor = { 1, 0 }
  for row, line in ipairs(lines) do
    local column = line:find("$0", 1, true)
    if column then
      cursor = { row, column - 1 }
      lines[row] = line:gsub("%$0", "")
    end
  end
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
  vim.api.nvim_win_set_cursor(0, cursor)
end

local function wait_for(what, condition)
  if not vim.wait(60000, condition, 10) then
    error("no " .. what .. " in:\n" .. text() .. "\n" .. vim.inspect(vim.diagnostic.get(0)))
  end
end

local function wait_for_text(expected)
  wait_for("change to " .. expected, function() return text() == expected end)
end

local function wait_for_diagnostic(code, row, column)
  wait_for("diagnostic " .. code, function()
    for _, found in ipairs(vim.diagnostic.get(0)) do
      if (found.code or found.user_data.lsp.code) == code and found.lnum == row - 1 and found.col == column then
        return true
      end
    end
  end)
end

local function apply_action(title)
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then return choose(item) end
    end
  end
  vim.lsp.buf.code_action()
end

local steps = {}

function steps.diagnostic_and_its_fix()
  set_text('fn main() {\n    let _ = ("é", $0r#"a"##);\n}')
  wait_for("syntax error", function() return #vim.diagnostic.get(0) > 0 end)
  apply_action("Remove")
  wait_for_text('fn main() {\n    let _ = ("é", r#"a"#);\n}')
  wait_for("end to the errors", function() return #vim.diagnostic.get(0) == 0 end)
end

function steps.assist()
  set_text("/* é */ $0struct Point;\nfn main() {}")
  apply_action("pub(crate)")
  wait_for_text("/* é */ pub(crate) struct Point;\nfn main() {}")
end

function steps.definition()
  set_text("fn main() {\n    let é = 1;\n    let _ = (é, $0é);\n}")
  vim.lsp.buf.definition()
  wait_for("jump", function() return vim.deep_equal(vim.api.nvim_win_get_cursor(0), { 2, 8 }) end)
end

function steps.rename()
  set_text('fn main() {\n    let $0count = 1;\n    println!("é {count}");\n}')
  vim.lsp.buf.rename("total")
  wait_for_text('fn main() {\n    let total = 1;\n    println!("é {total}");\n}')
end

function steps.type_error()
  set_text("fn main() {\n    let _: u8 = true;\n}")
  wait_for_diagnostic("E0308", 2, 16)
end

function steps.completion()
  set_text("fn main() {\n    let words = vec![1];\n    words.is_em$0;\n}")
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  local _, response = next(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 60000))
  for _, item in ipairs(response.result.items) do
    if (item.filterText or item.label) == "is_empty" then vim.lsp.util.apply_text_edits({ item.textEdit }, 0, "utf-16") end
  end
  assert(text():find("words.is_empty", 1, true), text())
end

function steps.formatting()
  set_text("fn  main( ){let _a=1;}")
  local format = vim.lsp.buf.format or vim.lsp.buf.formatting
  format()
  wait_for_text("fn main() {\n    let _a = 1;\n}")
end

function steps.check_on_save()
  set_text("fn main() {\n    let a = String::new();\n    drop(a);\n    drop(a);\n}")
  vim.cmd("silent write")
  wait_for_diagnostic("E0382", 4, 9)
  set_text("fn main() {}")
  vim.cmd("silent write")
  wait_for("end to the errors", function() return #vim.diagnostic.get(0) == 0 end)
end

local passed, failure = xpcall(function()
  local exit_code
  local id = vim.lsp.start_client({
    cmd = vim.fn.json_decode(vim.env.SERVER),
    root_dir = vim.fn.getcwd(),
    on_exit = function(code) exit_code = code end,
  })
  vim.lsp.buf_attach_client(0, id)
  wait_for("server", function() return vim.lsp.get_client_by_id(id).initialized end)
  local names = vim.tbl_keys(steps)
  table.sort(names)
  for _, name in ipairs(names) do steps[name]() end
  vim.lsp.stop_client(id)
  wait_for("clean exit", function() return exit_code == 0 end)
end, debug.traceback)

io.stdout:write(passed and "all steps passed" or failure, "\n")
vim.cmd(passed and "qall!" or "cquit")
