# Prometheus rules for one venue. With several, add the label that tells them apart to each `by`.
groups:
  - name: wattle
    rules:
      - alert: WattleBusDown
        expr: wattle_bus_up == 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} cannot reach the bus"

      - alert: WattleNoReplies
        expr: >-
          sum by (partition) (rate(wattle_requests_total[2m])) > 0
          unless sum by (partition) (rate(wattle_request_duration_seconds_count[2m])) > 0
          unless sum by (partition) (rate(wattle_events_total{stream="orders"}[2m])) > 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "Partition {{ $labels.partition }} is sent requests and answers none"

      - alert: WattleLagging
        expr: wattle_lag_records > 1000
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: >-
            {{ $labels.instance }} is {{ $value }} records behind
            partition {{ $labels.partition }} of {{ $labels.stream }}

      - alert: WattleSlowReplies
        expr: >-
          histogram_quantile(0.99,
            sum by (protocol, le) (rate(wattle_request_duration_seconds_bucket[5m]))) > 0.25
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "Over 1% of {{ $labels.protocol }} requests take longer than 250 ms"

      - alert: WattleManyRejects
        expr: >-
          sum by (protocol) (rate(wattle_rejects_total{source="engine"}[5m]))
          > sum by (protocol) (rate(wattle_requests_total[5m])) / 2
          and sum by (protocol) (rate(wattle_requests_total[5m])) > 1
        for: 10m
        labels:
          severity: info
        annotations:
          summary: "The engine rejects most {{ $labels.protocol }} requests"
