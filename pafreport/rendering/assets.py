"""The bundled templates and fonts: inside the package in a wheel, and beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent.parent

TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
# (weight, style) → file
FONTS = {
    ("normal", "normal"): TEMPLATES / "fonts" / "serif-regular.woff",
    ("normal", "italic"): TEMPLATES / "fonts" / "serif-italic.woff",
    ("bold", "normal"): TEMPLATES / "fonts" / "serif-bold.woff",
}
