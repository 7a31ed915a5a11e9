# A shared venue on three Strimzi brokers. It needs three nodes, Strimzi's operator, and the two
# Secrets that secrets.sh prints.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wattle-staging

resources:
  - ../base
  - namespace.yaml
  - kafka.yaml

images:
  - {name: wattle, newName: wattle, newTag: 0.1.0}

replicas:
  - {name: matching-1, count: 2}
  - {name: matching-2, count: 2}
  - {name: matching-3, count: 2}
  - {name: matching-4, count: 2}
  - {name: matching-5, count: 2}
  - {name: gateway-ouch, count: 2}
  - {name: gateway-oi, count: 2}
  - {name: gateway-fix, count: 2}
  - {name: marketdata, count: 2}
  - {name: tradehandler, count: 2}
  - {name: bsp-proxy, count: 2}

patches:
  - path: pod.yaml
    target: {kind: Deployment}
  - path: tls.yaml
    target: {kind: Deployment, name: admin|console|gateway-oi|marketdata|tradehandler|bsp-proxy}
  - path: load-balancer.yaml

configMapGenerator:
  - name: settings
    behavior: merge
    literals:
      - WATTLE_BUS=kafka://bus-kafka-bootstrap:9093
      - WATTLE_REPLICATION=3
      - WATTLE_MIN_INSYNC=2
      - WATTLE_KAFKA_TLS=true
      - WATTLE_KAFKA_CA=/etc/wattle/kafka/ca.crt
      - WATTLE_KAFKA_MECHANISM=SCRAM-SHA-512
      - WATTLE_KAFKA_USER=wattle
      - WATTLE_LOG_FORMAT=json
