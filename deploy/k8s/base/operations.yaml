# The operator's services, of which there is one each.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: admin
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: admin}
  template:
    metadata:
      labels: {app.kubernetes.io/name: admin}
    spec:
      containers:
        - name: wattle
          args: [run, admin]
          ports:
            - {name: admin, containerPort: 15000}
          env:
            - name: WATTLE_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: credentials, key: admin-token}
            - name: WATTLE_READ_TOKEN
              valueFrom:
                secretKeyRef: {name: credentials, key: read-token}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: console
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: console}
  template:
    metadata:
      labels: {app.kubernetes.io/name: console}
    spec:
      containers:
        - name: wattle
          args: [run, console]
          ports:
            - {name: console, containerPort: 15001}
          env:
            - name: NAMESPACE
              valueFrom:
                fieldRef: {fieldPath: metadata.namespace}
            # It answers to these, to localhost and to any IP address.
            - name: WATTLE_CONSOLE_NAME
              value: >-
                console console.$(NAMESPACE) console.$(NAMESPACE).svc
                console.$(NAMESPACE).svc.cluster.local
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: simulator
spec:
  # Two at once would double the flow.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app.kubernetes.io/name: simulator}
  template:
    metadata:
      labels: {app.kubernetes.io/name: simulator}
    spec:
      containers:
        - name: wattle
          args: [run, simulator]
