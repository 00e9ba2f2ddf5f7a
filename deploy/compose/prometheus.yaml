global:
  scrape_interval: 15s
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: stromvkg
    metrics_path: /actuator/prometheus
    static_configs:
      - targets:
          - prequalification:8080
          - auction:8080
          - securities:8080
          - availability:8080
          - settlement:8080
          - curtailment:8080
          - inertia:8080
          - platform:8080
