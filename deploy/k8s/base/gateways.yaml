# Order entry.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway-ouch
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-ouch}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway-ouch, wattle/serves: clients}
    spec:
      containers:
        - name: wattle
          args: [run, gateway-ouch]
          ports:
            - {name: ouch-1, containerPort: 15011}
            - {name: ouch-2, containerPort: 15012}
            - {name: ouch-3, containerPort: 15013}
            - {name: ouch-4, containerPort: 15014}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway-oi
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-oi}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway-oi, wattle/serves: clients}
    spec:
      containers:
        - name: wattle
          args: [run, gateway-oi]
          ports:
            - {name: oi, containerPort: 15002}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway-fix
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-fix}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway-fix, wattle/serves: clients}
    spec:
      containers:
        - name: wattle
          args: [run, gateway-fix]
          ports:
            - {name: fix, containerPort: 15003}
