# A drain takes one replica at a time, and is never blocked by a service that has only one.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: matching-1
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "1"}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: matching-2
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "2"}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: matching-3
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "3"}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: matching-4
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "4"}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: matching-5
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "5"}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway-ouch
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-ouch}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway-oi
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-oi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway-fix
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gateway-fix}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: marketdata
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: marketdata}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tradehandler
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: tradehandler}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: bsp-proxy
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: bsp-proxy}
