import logging


class TraceOnlyForFaults(logging.Filter):
    """A visitor's mistake gets one line. Only a fault of ours is worth its trace in the log."""

    def filter(self, record: logging.LogRecord) -> bool:
        if getattr(record, "status_code", 500) < 500:
            record.exc_info = None
        return True
