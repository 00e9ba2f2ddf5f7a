# Set these to your own PostgreSQL, Kafka and identity provider. See docs/deployment.md for the secrets.
apiVersion: v1
kind: ConfigMap
metadata:
  name: stromvkg
data:
  DATABASE_SERVER: postgres:5432
  STROMVKG_KAFKA_BOOTSTRAPSERVERS: kafka:9093
  STROMVKG_TOKENS_ISSUER: https://login.example.org/realms/stromvkg
  STROMVKG_TOKENS_JWKSURI: https://login.example.org/realms/stromvkg/protocol/openid-connect/certs
  STROMVKG_IDENTITY_CLIENTID: portal
  STROMVKG_GATEWAY_SERVICES_PREQUALIFICATION: http://prequalification:8080
  STROMVKG_GATEWAY_SERVICES_AUCTION: http://auction:8080
  STROMVKG_GATEWAY_SERVICES_SECURITIES: http://securities:8080
  STROMVKG_GATEWAY_SERVICES_AVAILABILITY: http://availability:8080
  STROMVKG_GATEWAY_SERVICES_SETTLEMENT: http://settlement:8080
  STROMVKG_GATEWAY_SERVICES_CURTAILMENT: http://curtailment:8080
  STROMVKG_GATEWAY_SERVICES_INERTIA: http://inertia:8080
