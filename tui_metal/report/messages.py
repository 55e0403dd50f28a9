"""What is said in more than one place of the app and the commands."""

from tui_metal.calc.text import T
from tui_metal.design.frame.record import FRAMED

SAVED = T("Saved: {name}", "Salvo: {name}")
RESTORED = T("Restored: {name}", "Restaurado: {name}")
IMPORTED = T("Imported: {count}", "Importados: {count}")
PROGRESS = T("{done} of {total}", "{done} de {total}")
DELETE = T("Delete {name}?", "Excluir {name}?")
NOW_COMPUTED = T(
    "The tabulated properties were of the old dimensions, so they are now computed.",
    "As propriedades tabeladas eram das dimensões antigas; agora são calculadas.",
)
DELETED = T("Deleted: {name}. Ctrl+Z brings it back.", "Excluído: {name}. Ctrl+Z o traz de volta.")
NOTHING_TO_UNDO = T("Nothing to undo.", "Nada a desfazer.")
READING = T("Reading…", "Lendo…")
NOTHING_IMPORTED = T("Nothing was imported.", "Nada foi importado.")
TITLE_BLOCK = T("Title block", "Carimbo")
NOTHING_TO_CHECK = T("has nothing to check", "não tem nada a verificar")
NEEDS_A_TABLE = T("needs a schedule or an export", "precisa de uma planilha ou exportação")
EXISTS = T("exists already; choose another name", "já existe; escolha outro nome")
CHANGED_ELSEWHERE = T(
    "Another tui-metal changed this item; the screen now shows that.",
    "Outro tui-metal alterou este item; a tela já mostra a mudança.",
)
CHECKING = T("Checking…", "Verificando…")
COMPUTING = T("COMPUTING", "CALCULANDO")
STRIPS = T("Finding the critical loads by finite strips…", "Obtendo as cargas críticas por faixas finitas…")
_ANALYSING = T("Analysing the frame…", "Analisando o pórtico…")


def why_waiting(kind: str) -> T:
    return _ANALYSING if kind in FRAMED else STRIPS
