"""What every service needs in order to run: start-up, the streams, logins and servers.

`host` runs each `service` by its `settings`, once `creation` has found or made the venue.
`streams` names the logs: a gateway writes `commands`, and a projection reads `events`. `logins`,
`soup_server`, `journal` and `throttle` are the parts that gateways and feeds share. `faults`,
`taps` and `telemetry` each hook into those for one feature.
"""
