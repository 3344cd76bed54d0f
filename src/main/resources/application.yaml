spring:
  application.name: factorial-service
  main.banner-mode: "off"
  # Errors that no controller answers are written by ContainerProblems.
  autoconfigure.exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  # The grace period for running downloads after SIGTERM.
  lifecycle.timeout-per-shutdown-phase: 30s
  # No route reads anything that these would prepare.
  servlet.multipart.enabled: false
  mvc:
    formcontent.filter.enabled: false
    publish-request-handled-events: false
    servlet.load-on-startup: 1

server:
  # Many platforms name the port in this variable.
  port: ${PORT:8080}
  tomcat:
    # Also how long a download may make no progress before it is dropped.
    # curl --limit-rate reads in bursts, and may rest for 100 s between them. And a balancer passes on
    # the progress of a reader of 10 kB/s only every 140 s, if its send buffer has grown to 4 MB.
    connection-timeout: 180s
    # Longer than the 60 s after which many balancers close an idle connection, so that they are the ones to close it.
    keep-alive-timeout: 75s
    accept-count: 4096
    # No request holds a thread while it waits. Tomcat's 200 would take 50 MB more in a crowd, for stacks and buffers.
    threads.max: 64
    # curl sends these raw. Numbers and formulas use some, as in 10^6; the others get a helpful 400.
    relaxed-path-chars: ['^', '|', '[', ']', '{', '}', '<', '>', '"', '`']
    relaxed-query-chars: ['^', '|', '[', ']', '{', '}', '<', '>', '"', '`']

management:
  endpoints.web:
    exposure.include: health, info, prometheus
    discovery.enabled: false
  endpoint.health.probes.enabled: true

springdoc:
  api-docs.enabled: true
  override-with-generic-response: false
  auto-tag-classes: false
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
    display-request-duration: true
    # One closed group for each function, and a box that filters them by name.
    doc-expansion: none
    filter: true
    default-models-expand-depth: 0
    # Highlighting a megabyte of digits freezes the page. This reaches the browser in swagger-initializer.js.
    syntax-highlight.activated: false

logging.level:
  # A client's mistake is answered, not logged.
  org.springframework.web.servlet.PageNotFound: error
  org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver: error
  org.apache.coyote.http11.Http11Processor: warn
