"""The process's log, as text or JSON. In neither can a user's text pass for a record of its own."""

import json
import logging
import math
import time
from datetime import UTC, datetime

from wattle.printable import printable
from wattle.runtime.log_limit import RepeatLimit
from wattle.runtime.settings import LogFormat
from wattle.runtime.telemetry.hooks import SERVICE

MAX_MESSAGE = 4000
"""Characters."""
SDK_COMPLAINT_SECONDS = 60


class TextFormatter(logging.Formatter):
    """Only a traceback takes further lines, and they are indented."""

    def format(self, record: logging.LogRecord) -> str:
        line = f"{self.formatTime(record)} {record.levelname} {record.name}: {_message(record)}"
        if trace_id := getattr(record, "trace_id", None):
            line += f" trace_id={trace_id}"
        more = self.formatException(record.exc_info).split("\n") if record.exc_info else []
        return "\n    ".join(map(printable, [line, *more]))


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        fields = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="microseconds"),
            "level": record.levelname,
            "service": SERVICE.get(),
            "logger": record.name,
            "message": _message(record),
            "trace_id": getattr(record, "trace_id", None),
            "span_id": getattr(record, "span_id", None),
            "exception": record.exc_info and self.formatException(record.exc_info),
        }
        # Not orjson, which refuses a lone surrogate and leaves Unicode's line breaks as they are.
        return json.dumps({name: value for name, value in fields.items() if value})


class SdkComplaints(logging.Filter):
    """With its collector down, the SDK complains at every retry."""

    def __init__(self) -> None:
        super().__init__()
        self._last: dict[str, float] = {}  # By logger.

    def filter(self, record: logging.LogRecord) -> bool:
        if not record.name.startswith("opentelemetry."):
            return True
        now = time.monotonic()
        if now - self._last.get(record.name, -math.inf) < SDK_COMPLAINT_SECONDS:
            return False
        self._last[record.name] = now
        return True


def log_to_stderr(log_format: LogFormat) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter() if log_format is LogFormat.JSON else TextFormatter())
    handler.addFilter(SdkComplaints())
    handler.addFilter(RepeatLimit())
    logging.basicConfig(level=logging.INFO, handlers=[handler])
    logging.captureWarnings(True)
    # These log every retry. What they cannot recover from reaches us as an exception.
    for library in ("aiokafka", "grpc"):
        logging.getLogger(library).setLevel(logging.CRITICAL)


def _message(record: logging.LogRecord) -> str:
    message = record.getMessage()
    return message if len(message) <= MAX_MESSAGE else f"{message[:MAX_MESSAGE]}..."
