apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: factorial
  labels:
    app.kubernetes.io/name: factorial
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: factorial
  minReplicas: 2
  maxReplicas: 8
  # Memory says nothing about load: the cache fills whatever it is given.
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
  behavior:
    # A new replica's warm-up is a few seconds of full load, which must not call for the next replica.
    scaleUp:
      stabilizationWindowSeconds: 60
