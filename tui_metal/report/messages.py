"""What the app and the commands both say."""

from tui_metal.calc.text import T

SAVED = T("Saved: {name}", "Salvo: {name}")
RESTORED = T("Restored: {name}", "Restaurado: {name}")
IMPORTED = T("Imported: {count}", "Importados: {count}")
PROGRESS = T("{done} of {total}", "{done} de {total}")
DELETE = T("Delete {name}?", "Excluir {name}?")
NOW_COMPUTED = T(
    "The tabulated properties were of the old dimensions, so they are now computed.",
    "As propriedades tabeladas eram das dimensões antigas; agora são calculadas.",
)
