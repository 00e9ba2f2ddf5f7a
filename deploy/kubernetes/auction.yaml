apiVersion: apps/v1
kind: Deployment
metadata:
  name: auction
spec:
  replicas: 2
  selector:
    matchLabels: {app: auction}
  template:
    metadata:
      labels: {app: auction, app.kubernetes.io/part-of: stromvkg}
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /actuator/prometheus, prometheus.io/port: "8080"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: service
          image: stromvkg/auction:0.2.0
          ports: [{containerPort: 8080}]
          envFrom: [{configMapRef: {name: stromvkg}}]
          env:
            - {name: SPRING_DATASOURCE_URL, value: "jdbc:postgresql://$(DATABASE_SERVER)/auction?sslmode=require"}
            - {name: SPRING_DATASOURCE_USERNAME, value: auction}
          resources:
            requests: {cpu: 250m, memory: 768Mi}
            limits: {cpu: "2", memory: 1536Mi}
          startupProbe: {httpGet: {path: /actuator/health/liveness, port: 8080}, periodSeconds: 5, failureThreshold: 60}
          livenessProbe: {httpGet: {path: /actuator/health/liveness, port: 8080}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /actuator/health/readiness, port: 8080}, timeoutSeconds: 5}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: secrets, mountPath: /run/secrets, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: secrets, secret: {secretName: auction, defaultMode: 288}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: auction
spec:
  selector: {app: auction}
  ports: [{port: 8080}]
