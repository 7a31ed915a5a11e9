# There are no KafkaTopics: the venue creates its own, as only it knows their partitions.
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: bus
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - podSelector:
              matchLabels: {app.kubernetes.io/part-of: wattle}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
  entityOperator:
    userOperator:
      resources:
        requests: {cpu: 50m, memory: 256Mi}
        limits: {memory: 512Mi}
    template:
      pod:
        securityContext:
          runAsNonRoot: true
          seccompProfile: {type: RuntimeDefault}
      userOperatorContainer:
        securityContext:
          readOnlyRootFilesystem: true
          allowPrivilegeEscalation: false
          capabilities: {drop: [ALL]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: node
  labels: {strimzi.io/cluster: bus}
spec:
  replicas: 3
  roles: [broker, controller]
  storage: {type: persistent-claim, size: 100Gi, deleteClaim: false}
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  jvmOptions: {-Xms: 1g, -Xmx: 1g}
  template:
    pod:
      securityContext:
        runAsNonRoot: true
        fsGroup: 1001
        seccompProfile: {type: RuntimeDefault}
      affinity:
        podAntiAffinity:
          requiredDuringSchedulingIgnoredDuringExecution:
            - topologyKey: kubernetes.io/hostname
              labelSelector:
                matchLabels: {strimzi.io/name: bus-kafka}
    kafkaContainer:
      securityContext:
        readOnlyRootFilesystem: true
        allowPrivilegeEscalation: false
        capabilities: {drop: [ALL]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: wattle
  labels: {strimzi.io/cluster: bus}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      # Trimming needs Delete.
      - resource: {type: topic, name: wattle., patternType: prefix}
        operations: [Create, Describe, DescribeConfigs, Read, Write, Delete]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-kafka
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: wattle}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {strimzi.io/name: bus-kafka}
      ports: [{port: 9093}]
