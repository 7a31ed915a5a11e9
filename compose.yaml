# The demo venue on Kafka, with a container for each service. See docs/deploy.md.
# Its password and token are published, so every port is for this machine only.
name: wattle

x-settings: &settings
  WATTLE_BUS: kafka://kafka:9092
  WATTLE_REPLICATION: "1"
  WATTLE_MIN_INSYNC: "1"
  WATTLE_HEALTH_PORT: "15009"
  WATTLE_BACKEND: admin=admin marketdata=marketdata tradehandler=tradehandler bsp-proxy=bsp-proxy
  WATTLE_ALLOW_DEMO_PASSWORDS: "true"

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  stop_grace_period: 60s

x-service: &service
  <<: *confined
  image: wattle:0.1.0
  pull_policy: never
  environment: *settings
  depends_on: [kafka]
  # Whatever a service writes is a cache of what Kafka holds.
  volumes: [/data]
  tmpfs: [/tmp]
  healthcheck:
    test:
      - CMD
      - python
      - -Sc
      - from urllib.request import urlopen; urlopen("http://127.0.0.1:15009/readyz")
    interval: 10s
    timeout: 5s
    start_period: 5m

services:
  kafka:
    <<: *confined
    image: apache/kafka:4.1.1
    command: [sh, /etc/broker/start.sh]
    volumes:
      - ./deploy/k8s/development/broker:/etc/broker:ro
      - kafka:/var/lib/kafka/data
    tmpfs: [/tmp]

  matching:
    <<: *service
    build: .
    command: [run, matching]

  gateway-ouch:
    <<: *service
    command: [run, gateway-ouch]
    ports: ["127.0.0.1:15011-15014:15011-15014"]

  gateway-oi:
    <<: *service
    command: [run, gateway-oi]
    ports: ["127.0.0.1:15002:15002"]

  gateway-fix:
    <<: *service
    command: [run, gateway-fix]
    ports: ["127.0.0.1:15003:15003"]

  marketdata:
    <<: *service
    command: [run, marketdata]
    ports:
      - 127.0.0.1:15021-15025:15021-15025
      - 127.0.0.1:15031-15035:15031-15035/udp
      - 127.0.0.1:15061-15065:15061-15065

  tradehandler:
    <<: *service
    command: [run, tradehandler]

  bsp-proxy:
    <<: *service
    command: [run, bsp-proxy]

  admin:
    <<: *service
    command: [run, admin]
    environment:
      <<: *settings
      WATTLE_ADMIN_TOKEN: ${WATTLE_ADMIN_TOKEN:-development-operator-token}
    ports: ["127.0.0.1:15000:15000"]

  console:
    <<: *service
    command: [run, console]
    ports: ["127.0.0.1:15001:15001"]

  simulator:
    <<: *service
    command: [run, simulator]

volumes:
  kafka:
