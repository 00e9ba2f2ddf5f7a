# The platform as separate services, for one machine. See docs/deployment.md.
name: stromvkg

x-environment: &environment
  STROMVKG_KAFKA_BOOTSTRAPSERVERS: kafka:9092
  STROMVKG_TOKENS_ISSUER: http://keycloak.localhost:8180/realms/stromvkg
  STROMVKG_TOKENS_JWKSURI: http://keycloak:8180/realms/stromvkg/protocol/openid-connect/certs

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  mem_limit: 1g
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_started}

services:
  prequalification:
    <<: *service
    image: stromvkg/prequalification:0.2.0
    build: {context: ../.., dockerfile: deploy/Dockerfile, args: {MODULE: prequalification-service}}
    environment:
      <<: *environment
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/prequalification
      SPRING_DATASOURCE_USERNAME: prequalification
      SPRING_DATASOURCE_PASSWORD: ${PREQUALIFICATION_DATABASE:?run make-secrets first}
      STROMVKG_SECRET: ${PREQUALIFICATION_SECRET:?}

  auction:
    <<: *service
    image: stromvkg/auction:0.2.0
    build: {context: ../.., dockerfile: deploy/Dockerfile, args: {MODULE: auction-service}}
    environment:
      <<: *environment
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/auction
      SPRING_DATASOURCE_USERNAME: auction
      SPRING_DATASOURCE_PASSWORD: ${AUCTION_DATABASE:?run make-secrets first}
      STROMVKG_SECRET: ${AUCTION_SECRET:?}

  securities:
    <<: *service
    image: stromvkg/securities:0.2.0
    build: {context: ../.., dockerfile: deploy/Dockerfile, args: {MODULE: securities-service}}
    environment:
      <<: *environment
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/securities
      SPRING_DATASOURCE_USERNAME: securities
      SPRING_DATASOURCE_PASSWORD: ${SECURITIES_DATABASE:?run make-secrets first}
      STROMVKG_SECRET: ${SECURITIES_SECRET:?}

  availability:
    <<: *service
    image: stromvkg/availability:0.2.0
    build: {context: ../.., dockerfile: deploy/Dockerfile, args: {MODULE: availability-service}}
    environment:
      <<: *environment
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/availability
      SPRING_DATASOURCE_USERNAME: availability
      SPRING_DATASOURCE_PASSWORD: ${AVAILABILITY_DATABASE:?run make-secrets first}
      STROMVKG_SECRET: ${AVAILABILITY_SECRET:?}

  settlement:
    <<: *service
    image: stromvkg/settlement:0.2.0
    build: {context: ../.., dockerfile: deploy/Dockerfile, args: {MODULE: settlement-service}}
    environment:
      <<: *environment
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/settlement
      SPRING_DATASOURCE_USERNAME: settlement
      SPRING_DATASOURCE_PASSWORD: ${SETTLEMENT_DATABASE:?run make-secrets first}
      STROMVKG_SECRET: ${SETTLEMENT_SECRET:?}

  curtailment:
    <<: *service
    image: stromvkg/curtailment:0.2.0
    build: {context: ../.., dockerfile: deploy/Dockerfile, args: {MODULE: curtailment-service}}
    environment:
      <<: *environment
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/curtailment
      SPRING_DATASOURCE_USERNAME: curtailment
      SPRING_DATASOURCE_PASSWORD: ${CURTAILMENT_DATABASE:?run make-secrets first}
      STROMVKG_SECRET: ${CURTAILMENT_SECRET:?}

  inertia:
    <<: *service
    image: stromvkg/inertia:0.2.0
    build: {context: ../.., dockerfile: deploy/Dockerfile, args: {MODULE: inertia-service}}
    environment:
      <<: *environment
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/inertia
      SPRING_DATASOURCE_USERNAME: inertia
      SPRING_DATASOURCE_PASSWORD: ${INERTIA_DATABASE:?run make-secrets first}
      STROMVKG_SECRET: ${INERTIA_SECRET:?}

  platform:
    <<: *service
    image: stromvkg/platform:0.2.0
    build: {context: ../.., dockerfile: deploy/Dockerfile, args: {MODULE: platform-api}}
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *environment
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/platform
      SPRING_DATASOURCE_USERNAME: platform
      SPRING_DATASOURCE_PASSWORD: ${PLATFORM_DATABASE:?run make-secrets first}
      STROMVKG_SECRET: ${PLATFORM_SECRET:?}
      STROMVKG_IDENTITY_CLIENTID: portal
      STROMVKG_IDENTITY_CLIENTSECRET: ${PORTAL_CLIENT_SECRET:?}
      STROMVKG_GATEWAY_SERVICES_PREQUALIFICATION: http://prequalification:8080
      STROMVKG_GATEWAY_SERVICES_AUCTION: http://auction:8080
      STROMVKG_GATEWAY_SERVICES_SECURITIES: http://securities:8080
      STROMVKG_GATEWAY_SERVICES_AVAILABILITY: http://availability:8080
      STROMVKG_GATEWAY_SERVICES_SETTLEMENT: http://settlement:8080
      STROMVKG_GATEWAY_SERVICES_CURTAILMENT: http://curtailment:8080
      STROMVKG_GATEWAY_SERVICES_INERTIA: http://inertia:8080

  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=300]
    env_file: .env
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - postgres:/var/lib/postgresql
      - ./create-databases.sh:/docker-entrypoint-initdb.d/create-databases.sh:ro
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres]
      interval: 5s
      retries: 30

  # No volume: the services fill an empty broker from their event stores.
  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1

  keycloak:
    image: quay.io/keycloak/keycloak:26.4
    restart: unless-stopped
    command: [start, --import-realm, --http-enabled=true, --http-port=8180, "--hostname=http://keycloak.localhost:8180"]
    ports: ["127.0.0.1:8180:8180"]
    networks:
      default: {aliases: [keycloak.localhost]}
    depends_on:
      postgres: {condition: service_healthy}
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DATABASE:?}
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      PORTAL_CLIENT_SECRET: ${PORTAL_CLIENT_SECRET:?}
    volumes: ["./stromvkg-realm.json:/opt/keycloak/data/import/stromvkg-realm.json:ro"]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    volumes:
      - prometheus:/prometheus
      - ./prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ../monitoring/alerts.yaml:/etc/prometheus/alerts.yaml:ro

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_ADMIN_PASSWORD:?}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_NEWS_NEWS_FEED_ENABLED: "false"
      GF_PLUGINS_PREINSTALL_DISABLED: "true"
    volumes:
      - ./grafana-datasource.yaml:/etc/grafana/provisioning/datasources/prometheus.yaml:ro
      - ./grafana-dashboards.yaml:/etc/grafana/provisioning/dashboards/stromvkg.yaml:ro
      - ../monitoring/dashboard.json:/var/lib/grafana/dashboards/stromvkg.json:ro

volumes:
  postgres:
  prometheus:
