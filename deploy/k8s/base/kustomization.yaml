# Every service of a venue with the demo's five partitions. An overlay adds Kafka, WATTLE_BUS,
# the Secret `credentials`, and a network policy that lets the services reach the brokers.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - matching.yaml
  - gateways.yaml
  - backends.yaml
  - operations.yaml
  - services.yaml
  - budgets.yaml
  - network.yaml

patches:
  - path: pod.yaml
    target: {kind: Deployment}
  - path: backend-token.yaml
    target: {kind: Deployment, name: gateway-oi|marketdata|tradehandler|bsp-proxy}

configMapGenerator:
  - name: settings
    literals:
      - WATTLE_NAME=wattle
      - WATTLE_HOST=0.0.0.0
      - WATTLE_BASE_PORT=15000
      - WATTLE_HEALTH_PORT=15009
      - WATTLE_DATA=/data
      - WATTLE_BACKEND=admin=admin marketdata=marketdata tradehandler=tradehandler bsp-proxy=bsp-proxy
