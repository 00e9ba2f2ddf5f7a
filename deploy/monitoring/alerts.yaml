groups:
  - name: stromvkg
    rules:
      - alert: ServiceDown
        expr: up{job="stromvkg"} == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.instance }} does not answer."}
      - alert: HandlerFailing
        expr: stromvkg_workers_failing > 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "Background work of {{ $labels.service }} keeps failing; its health names which."}
      - alert: WorkParked
        expr: stromvkg_work_parked > 0
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.service }} has parked work items that failed."}
      - alert: DeadlinesOverdue
        expr: stromvkg_deadlines_overdue > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.service }} has deadlines that are due and have not fired."}
      - alert: ConsumerLagging
        expr: min_over_time(stromvkg_inbox_lag[10m]) > 100
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} is behind on the events of {{ $labels.source }}."}
      - alert: OutboxBacklog
        expr: min_over_time(stromvkg_outbox_backlog[5m]) > 0
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} has events that have not reached Kafka."}
      - alert: ServerErrors
        expr: sum by (service) (rate(http_server_requests_seconds_count{status=~"5.."}[5m])) > 0.05
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} answers requests with errors."}
