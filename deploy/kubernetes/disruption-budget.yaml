apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: factorial
  labels:
    app.kubernetes.io/name: factorial
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: factorial
