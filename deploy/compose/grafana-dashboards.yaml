apiVersion: 1
providers:
  - {name: stromvkg, type: file, options: {path: /var/lib/grafana/dashboards}}
