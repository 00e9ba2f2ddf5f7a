apiVersion: apps/v1
kind: Deployment
metadata:
  name: platform
spec:
  replicas: 1
  selector:
    matchLabels: {app: platform}
  template:
    metadata:
      labels: {app: platform, app.kubernetes.io/part-of: stromvkg}
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /actuator/prometheus, prometheus.io/port: "8080"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: service
          image: stromvkg/platform:0.2.0
          ports: [{containerPort: 8080}]
          envFrom: [{configMapRef: {name: stromvkg}}]
          env:
            - {name: SPRING_DATASOURCE_URL, value: "jdbc:postgresql://$(DATABASE_SERVER)/platform?sslmode=require"}
            - {name: SPRING_DATASOURCE_USERNAME, value: platform}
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
        - {name: secrets, secret: {secretName: platform, defaultMode: 288}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: platform
spec:
  selector: {app: platform}
  ports: [{port: 8080}]
