# For the OI gateway and the services behind it.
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
            - name: WATTLE_BACKEND_TOKEN
              valueFrom:
                secretKeyRef: {name: credentials, key: backend-token}
