apiVersion: apps/v1
kind: Deployment
metadata:
  name: settlement
spec:
  replicas: 2
  selector:
    matchLabels: {app: settlement}
  template:
    metadata:
      labels: {app: settlement, app.kubernetes.io/part-of: stromvkg}
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /actuator/prometheus, prometheus.io/port: "8080"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: service
          image: stromvkg/settlement:0.2.0
          ports: [{containerPort: 8080}]
          envFrom: [{configMapRef: {name: stromvkg}}]
          env:
            - {name: SPRING_DATASOURCE_URL, value: "jdbc:postgresql://$(DATABASE_SERVER)/settlement?sslmode=require"}
            - {name: SPRING_DATASOURCE_USERNAME, value: settlement}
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
        - {name: secrets, secret: {secretName: settlement, defaultMode: 288}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: settlement
spec:
  selector: {app: settlement}
  ports: [{port: 8080}]
