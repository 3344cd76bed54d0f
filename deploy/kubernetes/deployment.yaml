apiVersion: apps/v1
kind: Deployment
metadata:
  name: factorial
  labels:
    app.kubernetes.io/name: factorial
spec:
  # The autoscaler sets the number of replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: factorial
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app.kubernetes.io/name: factorial
    spec:
      # The pause before stopping, the 30 s that running downloads get, and some to spare.
      terminationGracePeriodSeconds: 45
      automountServiceAccountToken: false
      # The Service's variables would be named FACTORIAL_..., as the settings are.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
        # Keeps a stalled client's socket small. Kubernetes allows it from 1.37 on; an older node refuses the pod.
        # sysctls: [{ name: net.ipv4.tcp_notsent_lowat, value: "65536" }]
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: factorial
      containers:
        - name: factorial
          image: factorial-service:1.0.0
          ports:
            - name: http
              containerPort: 8080
          resources:
            requests:
              cpu: "1"
              # As much as the limit, since a busy replica does use it.
              memory: 2Gi
            limits:
              # The JVM takes its number of threads from this.
              cpu: "2"
              memory: 2Gi
          startupProbe:
            httpGet:
              path: /actuator/health/liveness
              port: http
            periodSeconds: 1
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /actuator/health/liveness
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /actuator/health/readiness
              port: http
            periodSeconds: 2
            timeoutSeconds: 2
          lifecycle:
            # Requests still arrive for a moment after a pod begins to stop, and large ones would be refused.
            preStop:
              exec:
                command: [sleep, "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: 16Mi
