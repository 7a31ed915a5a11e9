# Selecting a pod denies it whatever no policy allows. Probes come from its node, and always pass.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: every-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: wattle}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {wattle/monitoring: "true"}
      ports: [{port: 15009}]
  egress:
    # To any address, as some clusters resolve names on the node.
    - ports: [{port: 53, protocol: UDP}, {port: 53}]
    # OTLP.
    - to:
        - namespaceSelector:
            matchLabels: {wattle/monitoring: "true"}
      ports: [{port: 4317}, {port: 4318}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: clients
spec:
  podSelector:
    matchLabels: {wattle/serves: clients}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 15002}
        - {port: 15003}
        - {port: 15011, endPort: 15029}
        - {port: 15031, endPort: 15039, protocol: UDP}
        - {port: 15061, endPort: 15069}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: marketdata
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: marketdata}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gateway-oi}
      ports: [{port: 15004}]
  egress:
    # Feeds A and B, to whichever receivers WATTLE_FEED_A and WATTLE_FEED_B name.
    - ports: [{port: 15041, endPort: 15059, protocol: UDP}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: tradehandler
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: tradehandler}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gateway-oi}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: bsp-proxy}
      ports: [{port: 15005}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: bsp-proxy
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: bsp-proxy}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gateway-oi}
      ports: [{port: 15006}]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: tradehandler}
      ports: [{port: 15005}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway-oi
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gateway-oi}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: wattle}
      ports: [{port: 15004, endPort: 15006}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: admin
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: admin}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: console}
        - namespaceSelector:
            matchLabels: {wattle/operators: "true"}
      ports: [{port: 15000}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: console
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: console}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {wattle/operators: "true"}
      ports: [{port: 15001}]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: admin}
      ports: [{port: 15000}]
