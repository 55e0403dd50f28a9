"""The entry point of the `tui-metal` command."""

import gc
import sys
import warnings


def main() -> None:
    # Start-up makes many objects and no garbage; the commands turn collection back on.
    gc.disable()
    # fpdf2 loads these for images, which no report has: 0.1 s and 18 MB.
    for library in ("numpy", "PIL"):
        sys.modules.setdefault(library, None)  # type: ignore[arg-type]
    warnings.filterwarnings("ignore", "Pillow could not be imported")
    from tui_metal.cli.main import run
    from tui_metal.unfinished import clean_up_on

    clean_up_on("SIGTERM", "SIGHUP")
    sys.exit(run(sys.argv[1:]))


if __name__ == "__main__":
    main()
