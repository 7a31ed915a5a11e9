# One of each service and one Kafka node, without TLS, for a cluster of your own.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wattle-development

resources:
  - ../base
  - namespace.yaml
  - kafka.yaml

configMapGenerator:
  - name: settings
    behavior: merge
    literals:
      - WATTLE_BUS=kafka://kafka:9092
      - WATTLE_REPLICATION=1
      - WATTLE_MIN_INSYNC=1
  - name: broker
    files: [broker/server.properties, broker/start.sh]

# These are published. Nothing in this overlay is exposed beyond the cluster.
secretGenerator:
  - name: credentials
    literals:
      - admin-token=development-operator-token
      - read-token=development-reader-token
      - backend-token=development-backend-token
      - user-password=Banksia#42
