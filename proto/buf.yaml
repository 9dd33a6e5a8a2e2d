version: v2
modules:
  - path: src/main/proto
lint:
  use:
    - STANDARD
    - COMMENTS
  # The service is skyroute.v1.Router.
  service_suffix: Router
breaking:
  use:
    - FILE
