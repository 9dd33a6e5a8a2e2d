# Two replicas of one index. They need the image of the Dockerfile, a volume claim "skyroute-index"
# that holds city.sky and that many pods can mount, and a secret "skyroute-tokens" with the key "tokens".
apiVersion: apps/v1
kind: Deployment
metadata:
  name: skyroute
spec:
  replicas: 2
  # The cluster's DNS and the clients each cache the list of pods for 30 seconds. An old pod must stay
  # until every such list has its successor.
  minReadySeconds: 65
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app: skyroute }
  template:
    metadata:
      labels: { app: skyroute }
    spec:
      automountServiceAccountToken: false
      # The pause before SIGTERM, the 20 seconds of --drain-time, and a margin.
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app: skyroute }
      containers:
        - name: skyroute
          image: skyroute:0.1.0
          env:
            - { name: SKYROUTE_INDEXES, value: /data/city.sky }
            - { name: SKYROUTE_TOKEN_FILE, value: /secrets/tokens }
            - { name: SKYROUTE_HTTP_PORT, value: "8080" }
            - { name: SKYROUTE_WATCH, value: "true" }
            - { name: SKYROUTE_WARM_UP, value: "true" }
          ports:
            - { name: grpc, containerPort: 50051 }
            - { name: http, containerPort: 8080 }
          # Allows five minutes to verify the index and warm up.
          startupProbe:
            grpc: { port: 50051 }
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            grpc: { port: 50051 }
            periodSeconds: 5
            timeoutSeconds: 2
          livenessProbe:
            grpc: { port: 50051 }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          # The server stops listening at SIGTERM, so let the service forget the pod first.
          lifecycle:
            preStop:
              exec: { command: [sleep, "5"] }
          # A quarter is heap. The rest holds an index of 500 MB twice over, as a reload needs.
          resources:
            requests: { cpu: "2", memory: 2Gi }
            limits: { memory: 2Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: index, mountPath: /data, readOnly: true }
            - { name: tokens, mountPath: /secrets, readOnly: true }
            - { name: scratch, mountPath: /tmp }
      volumes:
        - name: index
          persistentVolumeClaim: { claimName: skyroute-index, readOnly: true }
        - name: tokens
          secret: { secretName: skyroute-tokens }
        - name: scratch
          emptyDir: {}
---
# Headless: the name resolves to every ready pod, and the clients take them in turn.
apiVersion: v1
kind: Service
metadata:
  name: skyroute
spec:
  clusterIP: None
  selector: { app: skyroute }
  ports:
    - { name: grpc, port: 50051, appProtocol: grpc }
    - { name: http, port: 8080 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: skyroute
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: skyroute }
