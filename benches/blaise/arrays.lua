-- Tables count from 1 and loops are numeric `for`s, which is what Lua does best.
local composite, numbers, a, b, c = {}, {}, {}, {}, {}
for i = 1, 200 do a[i], b[i], c[i] = {}, {}, {} end

local function sieve()
  local count = 0
  for i = 1, 500000 do composite[i] = false end
  for i = 2, 499999 do
    if not composite[i] then
      count = count + 1
      for j = i + i, 499999, i do composite[j] = true end
    end
  end
  return count
end

local function sort()
  for i = 1, 4000 do numbers[i] = (i - 1) * 7919 % 4001 end
  for i = 3999, 1, -1 do
    for j = 1, i do
      if numbers[j] > numbers[j + 1] then
        local held = numbers[j]; numbers[j] = numbers[j + 1]; numbers[j + 1] = held
      end
    end
  end
end

local function multiply()
  for i = 1, 200 do
    for j = 1, 200 do a[i][j] = i + j - 2; b[i][j] = i - j end
  end
  for i = 1, 200 do
    for j = 1, 200 do
      local sum = 0
      for k = 1, 200 do sum = sum + a[i][k] * b[k][j] end
      c[i][j] = sum
    end
  end
end

local primes
for _ = 1, 20 do primes = sieve() end
sort(); multiply(); multiply()
print(primes); print(numbers[2001]); print(c[18][43])
