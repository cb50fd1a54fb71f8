"""The subcommands of `torquesheet`. Each module has `run`, and is imported once Django is set up."""


class CommandFailedError(Exception):
    """Ends a command with a message and no trace."""
