"""The entry point of the `tui-metal` command."""

import gc
import sys


def main() -> None:
    # Start-up makes many objects and no garbage; the commands turn collection back on.
    gc.disable()
    # Where NumPy is installed, fpdf2 loads it for images, which no report has: 0.1 s and 15 MB.
    sys.modules.setdefault("numpy", None)  # type: ignore[arg-type]
    from tui_metal.cli.main import run
    from tui_metal.unfinished import clean_up_on

    clean_up_on("SIGTERM", "SIGHUP")
    sys.exit(run(sys.argv[1:]))


if __name__ == "__main__":
    main()
