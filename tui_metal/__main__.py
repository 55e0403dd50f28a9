"""The entry point of the `tui-metal` command."""

import gc
import os
import sys
import warnings


def main() -> None:
    # Start-up makes many objects and no garbage; the commands turn collection back on.
    gc.disable()
    # fpdf2 loads these for images, which no report has: 0.1 s and 18 MB. See analysis/libraries.py.
    for library in ("numpy", "PIL"):
        sys.modules.setdefault(library, None)  # type: ignore[arg-type]
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and idle threads spin
    warnings.filterwarnings("ignore", "Pillow could not be imported")
    from tui_metal.cli.main import run
    from tui_metal.unfinished import clean_up_on

    clean_up_on("SIGTERM", "SIGHUP")
    sys.exit(run(sys.argv[1:]))


if __name__ == "__main__":
    main()
