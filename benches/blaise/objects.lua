-- Objects share their methods through a metatable, which is faster in Lua than a closure each.
local Cell = {}
Cell.__index = Cell
function Cell:set(v, r) self.held = v; self.rest = r end
function Cell:value() return self.held end
function Cell:next() return self.rest end
local setmetatable = setmetatable
local function new() return setmetatable({ held = 0, rest = false }, Cell) end

local sum = 0
for _ = 1, 500 do
  local head = new()
  for i = 0, 9999 do local node = new(); node:set(i, head); head = node end
  for _ = 1, 10000 do sum = (sum + head:value()) % 1000003; head = head:next() end
end
print(sum)
