from argparse import Namespace

from django.core.management import execute_from_command_line


def run(arguments: Namespace) -> int:
    execute_from_command_line(["torquesheet manage", *arguments.words])
    return 0
