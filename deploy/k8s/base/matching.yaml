# One Deployment for each partition. The last is ASX 24's.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: matching-1
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "1"}
  template:
    metadata:
      labels: {app.kubernetes.io/name: matching, wattle/partition: "1"}
    spec:
      containers:
        - name: wattle
          args: [run, matching, --partition=1]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: matching-2
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "2"}
  template:
    metadata:
      labels: {app.kubernetes.io/name: matching, wattle/partition: "2"}
    spec:
      containers:
        - name: wattle
          args: [run, matching, --partition=2]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: matching-3
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "3"}
  template:
    metadata:
      labels: {app.kubernetes.io/name: matching, wattle/partition: "3"}
    spec:
      containers:
        - name: wattle
          args: [run, matching, --partition=3]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: matching-4
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "4"}
  template:
    metadata:
      labels: {app.kubernetes.io/name: matching, wattle/partition: "4"}
    spec:
      containers:
        - name: wattle
          args: [run, matching, --partition=4]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: matching-5
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: matching, wattle/partition: "5"}
  template:
    metadata:
      labels: {app.kubernetes.io/name: matching, wattle/partition: "5"}
    spec:
      containers:
        - name: wattle
          args: [run, matching, --partition=5]
