import logging

from sizing_site.full_disk import is_disk_full


class TraceOnlyForFaults(logging.Filter):
    """A filter that keeps a trace only for a fault of ours. A visitor's mistake or a full disk gets one line."""

    def filter(self, record: logging.LogRecord) -> bool:
        if record.exc_info and is_disk_full(record.exc_info[1]):
            record.msg = f"{record.getMessage()}: the disk is full"
            record.args = ()
            record.exc_info = None
        if getattr(record, "status_code", 500) < 500:
            record.exc_info = None
        return True
