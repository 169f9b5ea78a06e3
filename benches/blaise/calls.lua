local function fib(n)
  if n < 2 then return n else return fib(n - 1) + fib(n - 2) end
end

local function counter()
  local count = 0
  return function() count = count + 1; return count end
end

print(fib(35))
local next = counter()
while next() < 10000000 do end
print(next())
