"""The entry point of the `tui-metal` command."""

import gc
import sys


def main() -> None:
    # Start-up makes many objects and no garbage; the commands turn collection back on.
    gc.disable()
    from tui_metal.cli.main import run

    sys.exit(run(sys.argv[1:]))


if __name__ == "__main__":
    main()
