apiVersion: v1
kind: Service
metadata:
  name: factorial
  labels:
    app.kubernetes.io/name: factorial
spec:
  selector:
    app.kubernetes.io/name: factorial
  ports:
    - name: http
      port: 8080
      targetPort: http
