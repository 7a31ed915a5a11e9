# For every service: Kafka's credentials, which Strimzi makes, and a node for each replica.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      affinity:
        podAntiAffinity:
          requiredDuringSchedulingIgnoredDuringExecution:
            - topologyKey: kubernetes.io/hostname
              labelSelector:
                matchLabels: {app.kubernetes.io/part-of: wattle}
              matchLabelKeys: [app.kubernetes.io/name, wattle/partition]
      containers:
        - name: wattle
          env:
            - name: WATTLE_KAFKA_PASSWORD
              valueFrom:
                secretKeyRef: {name: wattle, key: password}
          resources:
            requests: {cpu: 200m, memory: 384Mi}
            limits: {memory: 2Gi}
          volumeMounts:
            - {name: kafka-ca, mountPath: /etc/wattle/kafka, readOnly: true}
      volumes:
        - name: kafka-ca
          secret:
            secretName: bus-cluster-ca-cert
            items: [{key: ca.crt, path: ca.crt}]
