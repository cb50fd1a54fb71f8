import sys

from sizing_site.cli import main

if __name__ == "__main__":
    sys.exit(main())
