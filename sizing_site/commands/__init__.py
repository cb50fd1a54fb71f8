"""The subcommands of `torquesheet`. Each module has `run`, and is imported once Django is set up."""


class CommandFailedError(Exception):
    """A failure that ends a command with a message and no trace."""


class NoSiteError(CommandFailedError):
    def __init__(self, place: object) -> None:
        super().__init__(f"There is no site in {place}. Check TORQUESHEET_HOME and DATABASE_URL.")
