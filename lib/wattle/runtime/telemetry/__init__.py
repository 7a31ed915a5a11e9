"""Traces, metrics and logs.

Services call `hooks`, which does nothing while telemetry is off. Only `startup` imports the rest,
and with it the OpenTelemetry SDK, and only when there is somewhere for telemetry to go.

A gateway stamps each batch of commands, and matching answers with a receipt beside the events.
"""
