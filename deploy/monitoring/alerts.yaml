# Prometheus rules. docs/runbook.md has a row for each.
groups:
  - name: portal
    rules:
      - alert: PortalErrors
        expr: sum(rate(portal_request_seconds_count{status=~"5.."}[5m])) / sum(rate(portal_request_seconds_count[5m])) > 0.02
        for: 5m
        labels: { severity: page }
        annotations: { summary: Over 2% of requests fail. }
      - alert: PortalOutboxStuck
        expr: max by (service, lane) (portal_outbox_age_seconds) > 300
        for: 5m
        labels: { severity: page }
        annotations: { summary: "The {{ $labels.lane }} of {{ $labels.service }} are not leaving its outbox." }
      - alert: PortalConsumerBehind
        expr: max by (service) (portal_consumer_lag) > 10000
        for: 15m
        labels: { severity: ticket }
        annotations: { summary: "{{ $labels.service }} is behind with events." }
      - alert: PortalParked
        expr: max by (service) (portal_parked) > 0
        for: 30m
        labels: { severity: ticket }
        annotations: { summary: "An event or job of {{ $labels.service }} keeps failing." }
      - alert: PortalOverdueTasks
        expr: max(portal_overdue_tasks) > 0
        for: 1d
        labels: { severity: ticket }
        annotations: { summary: Clerks' tasks are overdue. }
