"""What a member read from a file remembers of it, so that a project and a job keep it too."""

from __future__ import annotations

from tui_metal.calc.fields import Choice, Flag, Number, Words
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.lengths import LENGTHS, LONGEST
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM
from tui_metal.loads.forces import MOST_CASES

FROM_A_FILE = T("From the imported file", "Do arquivo importado")
PROGRAMS = {
    "sap2000": same("SAP2000"),
    "etabs": same("ETABS"),
    "robot": same("Robot"),
    "staad": same("STAAD"),
    "saf": same("SAF"),
    "rfem": same("RFEM"),
}
_COLUMN, _HEADER = T("Column", "Coluna"), T("The column's header.", "O cabeçalho da coluna.")
LONGEST_CELL = 200_000


class Reading(Inputs):
    column = Words(_COLUMN, _HEADER, longest=300)
    field = Words(T("Field", "Campo"), T("The field that it was read as.", "O campo como o qual foi lida."))
    sign = Choice(
        T("Sign", "Sinal"),
        T("What its sign was taken to mean.", "Como o seu sinal foi entendido."),
        {
            "tension": T("tension positive", "tração positiva"),
            "compression": T("compression positive", "compressão positiva"),
            "ends": T(
                "positive is compression at the first node, tension at the second",
                "positivo é compressão no primeiro nó e tração no segundo",
            ),
            "unknown": T("sign unknown", "sinal desconhecido"),
            "reversed": T("sign reversed", "sinal invertido"),
        },
    )


class Extra(Inputs):
    column = Words(_COLUMN, _HEADER, longest=300)
    value = Words(T("Value", "Valor"), T("The cell's text.", "O texto da célula."), longest=LONGEST_CELL)
    status = Choice(
        T("Status", "Situação"),
        T(
            "An unsettled column may be a force or a length, and rules out OK until it is ignored.",
            "A coluna pendente pode ser um esforço ou um comprimento, e impede o OK até ser ignorada.",
        ),
        {
            "unsettled": T("unsettled", "pendente"),
            "ignored": T("ignored by the user", "ignorada pelo usuário"),
            "harmless": T("only kept", "apenas mantida"),
        },
        "unsettled",
    )


def all_extras(*groups: object) -> tuple[Extra, ...]:
    """Of several rows, each once."""
    found = (extra for group in groups if isinstance(group, tuple) for extra in group)
    return tuple({(extra.column, extra.value, extra.status): extra for extra in found}.values())


class Origin(Inputs):
    element_length = Number(
        CM,
        T("Element length", "Compr. do elem."),
        T(
            "The analysis element's length. It bounds the moment between two nodes, and is no unbraced "
            "length.",
            "Comprimento do elemento da análise. Limita o momento entre dois nós, e não é comprimento "
            "destravado.",
        ),
        most=LONGEST,
        group=FROM_A_FILE,
        aliases="comprimento_do_elemento",
        imported=True,
        usual=LENGTHS,
    )
    use_element_length = Flag(
        T("Use as length", "Usar como compr."),
        T(
            "Where the length is blank, take the element's: both of its ends are braced.",
            "Com o comprimento em branco, usa o do elemento: suas duas pontas são contidas.",
        ),
        group=FROM_A_FILE,
        imported=True,
    )
    uniform_between = Flag(
        T("Uniform between", "Uniforme entre"),
        T(
            "The load between two stations is uniform, which gives the peak moment there.",
            "A carga entre duas seções é uniforme, o que dá o pico do momento entre elas.",
        ),
        group=FROM_A_FILE,
        imported=True,
    )
    positive_axial = Choice(
        T("Positive axial", "Axial positiva"),
        T(
            "What a positive axial force is. If unknown, both are checked.",
            "O que é a força axial positiva. Se desconhecida, as duas são verificadas.",
        ),
        {
            "tension": T("tension", "tração"),
            "compression": T("compression", "compressão"),
            "unknown": T("unknown", "desconhecida"),
        },
        "tension",
        group=FROM_A_FILE,
        noted=True,
    )
    cases_are = Choice(
        T("The cases are", "Os casos são"),
        T(
            "Whether they are factored combinations. If in doubt, 1.5 times their sum must pass too.",
            "Se são combinações majoradas. Na dúvida, 1,5 vez a sua soma também deve passar.",
        ),
        {
            "combinations": T("combinations", "combinações"),
            "picked": T("picked by the user", "escolha do usuário"),
            "unknown": T("unknown", "não se sabe"),
            "unfactored": T("unfactored", "não majorados"),
        },
        "combinations",
        group=FROM_A_FILE,
        noted=True,
    )
    program = Choice(
        T("Program", "Programa"),
        T("The program whose table was assumed.", "O programa cuja tabela foi suposta."),
        PROGRAMS,
        group=FROM_A_FILE,
        noted=True,
    )
    source = Words(
        T("File", "Arquivo"),
        T("The file that the forces came from.", "O arquivo de onde vieram os esforços."),
        group=FROM_A_FILE,
        noted=True,
    )
    left_out = Words(
        T("Cases left out", "Casos de fora"),
        T("The file's cases that were not checked.", "Os casos do arquivo que não foram verificados."),
        group=FROM_A_FILE,
        noted=True,
    )
    read_as = Records(
        Reading,
        500,
        T("Columns read", "Colunas lidas"),
        T("How the file's columns were read.", "Como as colunas do arquivo foram lidas."),
        group=FROM_A_FILE,
        noted=True,
    )
    extra = Records(
        Extra,
        10 * MOST_CASES,
        T("Columns not read", "Colunas não lidas"),
        T("The file's other columns, with their cells.", "As outras colunas do arquivo, com suas células."),
        group=FROM_A_FILE,
        noted=True,
    )

    def columns_with(self, status: str) -> list[str]:
        return list(dict.fromkeys(cell.column for cell in self.extra if cell.status == status))
