# The services behind the OI gateway. marketdata also serves ITCH and MDP.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: marketdata
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: marketdata}
  template:
    metadata:
      labels: {app.kubernetes.io/name: marketdata, wattle/serves: clients}
    spec:
      containers:
        - name: wattle
          args: [run, marketdata]
          ports:
            - {name: backend, containerPort: 15004}
            - {name: snapshot-1, containerPort: 15021}
            - {name: snapshot-2, containerPort: 15022}
            - {name: snapshot-3, containerPort: 15023}
            - {name: snapshot-4, containerPort: 15024}
            - {name: snapshot-5, containerPort: 15025}
            - {name: rewind-1, containerPort: 15031, protocol: UDP}
            - {name: rewind-2, containerPort: 15032, protocol: UDP}
            - {name: rewind-3, containerPort: 15033, protocol: UDP}
            - {name: rewind-4, containerPort: 15034, protocol: UDP}
            - {name: rewind-5, containerPort: 15035, protocol: UDP}
            - {name: feed-1, containerPort: 15061}
            - {name: feed-2, containerPort: 15062}
            - {name: feed-3, containerPort: 15063}
            - {name: feed-4, containerPort: 15064}
            - {name: feed-5, containerPort: 15065}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: tradehandler
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: tradehandler}
  template:
    metadata:
      labels: {app.kubernetes.io/name: tradehandler}
    spec:
      containers:
        - name: wattle
          args: [run, tradehandler]
          ports:
            - {name: backend, containerPort: 15005}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: bsp-proxy
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: bsp-proxy}
  template:
    metadata:
      labels: {app.kubernetes.io/name: bsp-proxy}
    spec:
      containers:
        - name: wattle
          args: [run, bsp-proxy]
          ports:
            - {name: backend, containerPort: 15006}
