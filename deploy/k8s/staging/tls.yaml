# For the services that serve or call gRPC.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      containers:
        - name: wattle
          env:
            - {name: WATTLE_TLS_CERT, value: /etc/wattle/tls/tls.crt}
            - {name: WATTLE_TLS_KEY, value: /etc/wattle/tls/tls.key}
            - {name: WATTLE_TLS_CA, value: /etc/wattle/tls/ca.crt}
          volumeMounts:
            - {name: tls, mountPath: /etc/wattle/tls, readOnly: true}
      volumes:
        - name: tls
          secret: {secretName: tls, defaultMode: 288}  # 0440
