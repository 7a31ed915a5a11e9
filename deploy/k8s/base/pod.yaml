# What every service's Deployment has in common.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    metadata:
      labels:
        app.kubernetes.io/part-of: wattle
    spec:
      # Otherwise a Service named wattle-base would set WATTLE_BASE_PORT, to tcp://ADDRESS:PORT.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      affinity:
        podAntiAffinity:
          preferredDuringSchedulingIgnoredDuringExecution:
            - weight: 100
              podAffinityTerm:
                topologyKey: kubernetes.io/hostname
                labelSelector:
                  matchLabels: {app.kubernetes.io/part-of: wattle}
                matchLabelKeys: [app.kubernetes.io/name, wattle/partition]
      containers:
        - name: wattle
          image: wattle:0.1.0
          command: [wattle]
          envFrom:
            - configMapRef: {name: settings}
          env:
            # Whichever service starts first creates the venue and its users.
            - name: WATTLE_USER_PASSWORD
              valueFrom:
                secretKeyRef: {name: credentials, key: user-password}
          ports:
            - {name: health, containerPort: 15009}
          # /livez answers during a replay or a wait for the broker, so neither causes a restart.
          startupProbe:
            httpGet: {path: /livez, port: health}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /livez, port: health}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /readyz, port: health}
            periodSeconds: 2
            timeoutSeconds: 3
            failureThreshold: 3
          # No CPU limit: a service is one event loop, and throttling it only adds latency.
          resources:
            requests: {cpu: 50m, memory: 192Mi}
            limits: {memory: 1Gi}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
            - {name: venue, mountPath: /etc/wattle/venue, readOnly: true}
      volumes:
        # Whatever a service writes is a cache of what Kafka holds.
        - name: data
          emptyDir: {sizeLimit: 4Gi}
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
        - name: venue
          configMap: {name: venue, optional: true}
