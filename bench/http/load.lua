-- Has wrk send an exact number of requests, and stop at the last answer.
-- Arguments: a file of raw requests, the number to send, and the first serial number.

local PLACEHOLDER = '########'
local templates, total, first = {}, 0, 0
local allowed, made, answered = 0, 0, 0
local began

local ffi = require('ffi')
ffi.cdef('int clock_gettime(int clock, long *time);')

local function now()
  local time = ffi.new('long[2]')
  ffi.C.clock_gettime(1, time)
  return tonumber(time[0]) + tonumber(time[1]) / 1e9
end

local function split(text, separator)
  local pieces, from = {}, 1
  while true do
    local at = text:find(separator, from, true)
    pieces[#pieces + 1] = text:sub(from, (at or 0) - 1)
    if not at then return pieces end
    from = at + #separator
  end
end

function init(args)
  for index, raw in ipairs(split(io.open(args[1], 'rb'):read('*a'), '\0')) do
    templates[index] = split(raw, PLACEHOLDER)
  end
  total, first = tonumber(args[2]), tonumber(args[3])
end

-- Once all are on their way, a connection waits for longer than the run lasts.
function delay()
  began = began or now()
  allowed = allowed + 1
  return allowed > total and 3600000 or 0
end

function request()
  made = made + 1
  return table.concat(templates[made % #templates + 1], string.format('%08d', first + made))
end

function response(status)
  answered = answered + 1
  if status ~= 200 then os.exit(1) end
  if answered == total then
    io.stderr:write('all answered in ', now() - began)
    os.exit(0)
  end
end
