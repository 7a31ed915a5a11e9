# Clients expect every port at one address. Each leads only to the pods that have a port of its name.
apiVersion: v1
kind: Service
metadata:
  name: exchange
spec:
  selector: {wattle/serves: clients}
  ports:
    - {name: oi, port: 15002, targetPort: oi}
    - {name: fix, port: 15003, targetPort: fix}
    - {name: ouch-1, port: 15011, targetPort: ouch-1}
    - {name: ouch-2, port: 15012, targetPort: ouch-2}
    - {name: ouch-3, port: 15013, targetPort: ouch-3}
    - {name: ouch-4, port: 15014, targetPort: ouch-4}
    - {name: snapshot-1, port: 15021, targetPort: snapshot-1}
    - {name: snapshot-2, port: 15022, targetPort: snapshot-2}
    - {name: snapshot-3, port: 15023, targetPort: snapshot-3}
    - {name: snapshot-4, port: 15024, targetPort: snapshot-4}
    - {name: snapshot-5, port: 15025, targetPort: snapshot-5}
    - {name: rewind-1, port: 15031, targetPort: rewind-1, protocol: UDP}
    - {name: rewind-2, port: 15032, targetPort: rewind-2, protocol: UDP}
    - {name: rewind-3, port: 15033, targetPort: rewind-3, protocol: UDP}
    - {name: rewind-4, port: 15034, targetPort: rewind-4, protocol: UDP}
    - {name: rewind-5, port: 15035, targetPort: rewind-5, protocol: UDP}
    - {name: feed-1, port: 15061, targetPort: feed-1}
    - {name: feed-2, port: 15062, targetPort: feed-2}
    - {name: feed-3, port: 15063, targetPort: feed-3}
    - {name: feed-4, port: 15064, targetPort: feed-4}
    - {name: feed-5, port: 15065, targetPort: feed-5}
---
apiVersion: v1
kind: Service
metadata:
  name: admin
spec:
  selector: {app.kubernetes.io/name: admin}
  ports:
    - {name: admin, port: 15000, targetPort: admin}
---
apiVersion: v1
kind: Service
metadata:
  name: console
spec:
  selector: {app.kubernetes.io/name: console}
  ports:
    - {name: console, port: 15001, targetPort: console}
---
# The next three are headless, so that a caller finds every replica and can stand by on each.
apiVersion: v1
kind: Service
metadata:
  name: marketdata
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: marketdata}
  ports:
    - {name: backend, port: 15004, targetPort: backend}
---
apiVersion: v1
kind: Service
metadata:
  name: tradehandler
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: tradehandler}
  ports:
    - {name: backend, port: 15005, targetPort: backend}
---
apiVersion: v1
kind: Service
metadata:
  name: bsp-proxy
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: bsp-proxy}
  ports:
    - {name: backend, port: 15006, targetPort: backend}
