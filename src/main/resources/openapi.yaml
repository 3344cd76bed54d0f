# Merge (<<) only one level deep: SnakeYAML drops the keys of a merge within a merge.
openapi: 3.1.0
info:
  title: Factorial service
  version: "1"
  description: |
    Every digit of n! and of the swing n≀ = n! / ⌊n/2⌋!², exactly.

    Any origin may call these routes. Every error is `application/problem+json` (RFC 9457); a method other than GET,
    HEAD or OPTIONS gets 405. In JSON, an integer that can pass 2^53 is a string.
servers:
  - url: /
tags:
  - {name: factorial, description: "n! = 1 · 2 · … · n"}
  - {name: swing, description: "n≀ = n! / ⌊n/2⌋!²"}
paths:
  /factorial/{n}:
    get: &value
      tags: [factorial]
      operationId: factorial
      summary: Every digit of n!
      description: |
        Text is the digits and one newline; JSON is sent to a client that prefers it. A body above 64 KiB is chunked,
        and one that fails midway is cut, so it never looks complete. n is at most `factorial.max-n`, by default
        100,000,000. In a browser, read a value of many megabytes with `Range`.
      parameters:
        - &n {$ref: "#/components/parameters/n"}
        - &base {$ref: "#/components/parameters/base"}
        - &algorithm {$ref: "#/components/parameters/algorithm"}
        - &range {$ref: "#/components/parameters/Range"}
        - &ifRange {$ref: "#/components/parameters/If-Range"}
        - &ifNoneMatch {$ref: "#/components/parameters/If-None-Match"}
        - &ifMatch {$ref: "#/components/parameters/If-Match"}
      responses:
        <<: &common
          "304": {$ref: "#/components/responses/NotModified"}
          "400": {$ref: "#/components/responses/Invalid"}
          "412": {$ref: "#/components/responses/PreconditionFailed"}
          "422": {$ref: "#/components/responses/TooLarge"}
          "429": {$ref: "#/components/responses/RateLimited"}
        "200": {$ref: "#/components/responses/Value"}
        "206": {$ref: "#/components/responses/PartOfValue"}
        "406": &notAcceptable {$ref: "#/components/responses/NotAcceptable"}
        "416": {$ref: "#/components/responses/PastTheEnd"}
        "500": {$ref: "#/components/responses/CheckFailed"}
        "503": &busy {$ref: "#/components/responses/Busy"}
        "504": &late {$ref: "#/components/responses/DeadlineExceeded"}
    head: &valueHead
      tags: [factorial]
      operationId: factorialHead
      summary: The length of n!, without computing it
      parameters: [*n, *base, *algorithm, *ifNoneMatch, *ifMatch]
      responses:
        <<: *common
        "200": {$ref: "#/components/responses/ValueHead"}
        "406": *notAcceptable
  /factorial/{n}/summary:
    get: &summary
      tags: [factorial]
      operationId: factorialSummary
      summary: Exact facts about n!, for n up to 10^100
      description: Decimal, and JSON whatever the `Accept` header. Digits are cut, never rounded. HEAD works too.
      parameters: [*n, *ifNoneMatch, *ifMatch]
      responses:
        <<: *common
        "200": {$ref: "#/components/responses/Summary"}
  /factorial/{n}/factors:
    get: &factors
      tags: [factorial]
      operationId: factorialFactors
      summary: The prime factorisation of n!
      description: Streamed in rising order, for n up to `factorial.max-n`. HEAD works too.
      parameters: [*n, *ifNoneMatch, *ifMatch]
      responses:
        <<: *common
        "200": {$ref: "#/components/responses/Factors"}
        "406": *notAcceptable
        "503": *busy
        "504": *late
  /swing/{n}:
    get:
      <<: *value
      tags: [swing]
      operationId: swing
      summary: Every digit of n≀
      parameters: [*n, *base, *range, *ifRange, *ifNoneMatch, *ifMatch]
    head:
      <<: *valueHead
      tags: [swing]
      operationId: swingHead
      summary: The length of n≀, without computing it
      parameters: [*n, *base, *ifNoneMatch, *ifMatch]
  /swing/{n}/summary:
    get:
      <<: *summary
      tags: [swing]
      operationId: swingSummary
      summary: Exact facts about n≀, for n up to 10^100
  /swing/{n}/factors:
    get:
      <<: *factors
      tags: [swing]
      operationId: swingFactors
      summary: The prime factorisation of n≀
components:
  parameters:
    n:
      name: n
      in: path
      required: true
      description: A whole number from 0 up, such as `1000000`, `1,000,000`, `1.000.000`, `1_000_000`, `1e6` or `10^6`.
      schema: {type: string}
      example: "30"
    base:
      name: base
      in: query
      description: The base of the digits, which are lower case and have no prefix.
      schema: {type: integer, minimum: 2, maximum: 36, default: 10}
    algorithm:
      name: algorithm
      in: query
      description: >
        `auto` is the fastest, and uses the cache. A named algorithm always runs, and is answered `no-store`.
        `sequential` takes n up to 400,000, and `binary-split` and `product-tree` up to 100,000,000.
      schema:
        type: string
        enum: [auto, prime-swing, binary-split, prime-powers, product-tree, sequential]
        default: auto
    Range:
      name: Range
      in: header
      description: One range of the text form, as `bytes=0-9`, `bytes=10-` or `bytes=-10`. Several get the whole body.
      schema: {type: string}
    If-Range:
      name: If-Range
      in: header
      description: An ETag. If it is not the current one, the whole body is sent.
      schema: {type: string}
    If-None-Match:
      name: If-None-Match
      in: header
      description: ETags that the client has. A match gets 304.
      schema: {type: string}
    If-Match:
      name: If-Match
      in: header
      description: ETags that the client insists on. No match gets 412.
      schema: {type: string}
  headers:
    ETag: {description: "Strong, and equal on every replica.", schema: {type: string}}
    Cache-Control: {description: "Public for a year; `no-store` for a named algorithm.", schema: {type: string}}
    Vary: {description: "`Accept`", schema: {type: string}}
    Digit-Count: {description: The number of digits of the whole value., schema: {type: integer, format: int64}}
    Accept-Ranges: {description: "`bytes` for text, `none` for JSON.", schema: {type: string}}
    Content-Length: {description: The length that GET's body would have., schema: {type: integer, format: int64}}
    Content-Range: {description: "`bytes 0-9/34`, or `bytes */34` past the end.", schema: {type: string}}
    Retry-After: {description: Seconds to wait., schema: {type: integer}}
    Server-Timing:
      description: "`compute;dur=<ms>` if the request waited for a computation, else `cache;desc=hit`."
      schema: {type: string}
  responses:
    NotModified:
      description: The client's copy is current.
      headers: &cacheHeaders
        ETag: {$ref: "#/components/headers/ETag"}
        Cache-Control: {$ref: "#/components/headers/Cache-Control"}
        Vary: {$ref: "#/components/headers/Vary"}
    ValueHead:
      description: The headers alone.
      headers:
        <<: *cacheHeaders
        Digit-Count: &digitCount {$ref: "#/components/headers/Digit-Count"}
        Accept-Ranges: &acceptRanges {$ref: "#/components/headers/Accept-Ranges"}
        Content-Length: {$ref: "#/components/headers/Content-Length"}
    Value:
      description: The value.
      headers:
        <<: *cacheHeaders
        Digit-Count: *digitCount
        Accept-Ranges: *acceptRanges
        Server-Timing: &serverTiming {$ref: "#/components/headers/Server-Timing"}
      content:
        text/plain:
          schema: {type: string, examples: ["265252859812191058636308480000000\n"]}
        application/json:
          schema: {$ref: "#/components/schemas/Value"}
    PartOfValue:
      description: The range that was asked for.
      headers:
        <<: *cacheHeaders
        Digit-Count: *digitCount
        Accept-Ranges: *acceptRanges
        Server-Timing: *serverTiming
        Content-Range: &contentRange {$ref: "#/components/headers/Content-Range"}
      content:
        text/plain:
          schema: {type: string, examples: ["2652528598"]}
    Summary:
      description: The summary.
      headers: *cacheHeaders
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Summary"}
    Factors:
      description: One prime power a line; nothing if the value is 1.
      headers: *cacheHeaders
      content:
        text/plain:
          schema: {type: string, examples: ["2^8\n3^4\n5^2\n7^1\n"]}
        application/json:
          schema: {$ref: "#/components/schemas/Factors"}
    Invalid:
      description: "`/problems/invalid-n` or `/problems/invalid-parameter`. The detail lists what is valid."
      content: &problem
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    NotAcceptable: {description: "`Accept` allows neither text nor JSON.", content: *problem}
    PreconditionFailed: {description: "`If-Match` names another ETag.", content: *problem}
    PastTheEnd: {description: The range starts past the end., headers: {Content-Range: *contentRange}, content: *problem}
    TooLarge:
      description: "`/problems/n-too-large`, with a `limit`; or `/problems/not-enough-memory`, naming the heap needed."
      content: *problem
    RateLimited:
      description: "`/problems/rate-limited`, from the load balancer."
      headers: &retry
        Retry-After: {$ref: "#/components/headers/Retry-After"}
      content: *problem
    CheckFailed: {description: "`/problems/check-failed`: the value failed its check.", content: *problem}
    Busy:
      description: "`/problems/busy`: the instance is full or shutting down. Another replica may answer."
      headers: *retry
      content: *problem
    DeadlineExceeded: {description: "`/problems/deadline-exceeded`: `factorial.deadline` passed.", content: *problem}
  schemas:
    Value:
      type: object
      required: [n, base, digitCount, value]
      properties:
        n: {type: string, examples: ["30"]}
        base: {type: integer, examples: [10]}
        digitCount: {type: string, examples: ["33"]}
        value: {type: string, examples: ["265252859812191058636308480000000"]}
    Summary:
      type: object
      required: [n, digitCount, trailingZeros, leadingDigits, lastNonZeroDigits, scientific]
      properties:
        n: {type: string, examples: ["1000000"]}
        digitCount: {type: string, examples: ["5565709"]}
        trailingZeros: {type: string, examples: ["249998"]}
        leadingDigits: {type: string, description: The first 20 digits., examples: ["82639316883312400623"]}
        lastNonZeroDigits:
          {type: string, description: The 20 before the trailing zeros., examples: ["10582561765058412544"]}
        scientific: {type: string, examples: ["8.2639316883312400623e5565708"]}
    Factors:
      type: object
      required: [n, factors]
      properties:
        n: {type: string, examples: ["10"]}
        factors:
          type: array
          items:
            type: object
            required: [prime, exponent]
            properties:
              prime: {type: integer, examples: [2]}
              exponent: {type: integer, examples: [8]}
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string, examples: [/problems/n-too-large]}
        title: {type: string, examples: [n is too large]}
        status: {type: integer, examples: [422]}
        detail: {type: string, description: "The cause, and what to do."}
        limit: {type: string, description: The largest n that is accepted., examples: ["100000000"]}
