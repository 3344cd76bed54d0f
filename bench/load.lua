-- For bench/load: has wrk compare every answer with the expected body, and end with one line of JSON.
-- Arguments: the expected body, and each connection's pause between requests in milliseconds.

local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(arguments)
  expected = arguments[1]
  wrong = 0
  local pause = tonumber(arguments[2])
  if pause > 0 then
    delay = function() return pause end
  end
end

function response(status, _, body)
  if status ~= 200 or body ~= expected then
    wrong = wrong + 1
  end
end

function done(summary, latency)
  local errors = summary.errors
  local failures = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do
    failures = failures + thread:get("wrong")
  end
  print(string.format('{"requests": %d, "failures": %d, "seconds": %f, "p99_ms": %f}',
    summary.requests, failures, summary.duration / 1e6, latency:percentile(99) / 1e3))
end
