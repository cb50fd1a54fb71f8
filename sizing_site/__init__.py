"""Settings, routes, the server and the `torquesheet` command."""
