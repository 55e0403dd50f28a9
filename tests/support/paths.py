from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "docs" / "examples"
EVERY_KIND = EXAMPLES / "every-kind.toml"
ROOF_TRUSS = EXAMPLES / "roof-truss.csv"
SAMPLES = ROOT / "tests" / "files" / "samples"
