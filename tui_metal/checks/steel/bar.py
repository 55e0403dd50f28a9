"""The fields that every limit state of a member reads: its forces and its lengths."""

from __future__ import annotations

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Choice, Count, Number
from tui_metal.calc.inputs import REQUIRED, Inputs
from tui_metal.calc.lengths import LENGTHS, LONGEST, SPANS
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, MM
from tui_metal.checks.item import Profiled
from tui_metal.loads.forces import BENDING, DesignForces

BRACING = T("Lengths by axis", "Comprimentos por eixo")
SPAN = T("Span and deflection", "Vão e flecha")
ROOF = T("Purlin or girt", "Terça ou longarina")


def _length(symbol: str, what: T) -> Number:
    help = T(
        "Unbraced length for {what}. Blank: the length. 0: continuously braced.",
        "Comprimento destravado para {what}. Em branco: o comprimento. 0: contenção contínua.",
    )
    return Number(CM, same(symbol), help(what=what), least=0, most=LONGEST, usual=LENGTHS, group=BRACING)


class FlangeBracing(Inputs):
    """Apart from the other lengths, since a load case may give its own."""

    lb = Number(
        CM,
        same("Lb"),
        T(
            "Unbraced length of the compressed flange. Blank: the length. 0: continuously braced.",
            "Comprimento destravado da mesa comprimida. Em branco: o comprimento. 0: contenção contínua.",
        ),
        least=0,
        most=LONGEST,
        group=BENDING,
        usual=LENGTHS,
    )


class Bar(DesignForces, FlangeBracing, Profiled):
    length = Number(
        CM,
        T("Length", "Comprimento"),
        T(
            "Unbraced length between restraints. Accepts m, cm, mm. 0: continuously braced.",
            "Comprimento destravado entre contenções. Aceita m, cm, mm. 0: contenção contínua.",
        ),
        least=0,
        most=LONGEST,
        aliases="l comp",
        usual=LENGTHS,
    )
    gap = Number(
        MM,
        T("Gap", "Afastamento"),
        T(
            "Distance between the two angles. Blank: the profile's own.",
            "Distância entre as duas cantoneiras. Em branco: a do perfil.",
        ),
        least=0,
        most=1000,
        families=("double_angle",),
        usual=(3, 50),
    )
    lx = _length("Lx", T("buckling about x", "flambagem em torno de x"))
    ly = _length("Ly", T("buckling about y", "flambagem em torno de y"))
    lz = _length("Lz", T("twisting", "torção"))
    span = Number(
        CM,
        T("Span", "Vão"),
        T(
            "With loads it gives Mx, Vy, Cb and the deflection. It stands for a blank length, and for Lx "
            "if longer.",
            "Com as cargas, fornece Mx, Vy, Cb e a flecha. Vale pelo comprimento em branco, e por Lx "
            "se for maior.",
        ),
        least=1,
        most=LONGEST,
        group=SPAN,
        usual=SPANS,
    )
    support = Choice(
        T("Support", "Apoio"),
        T(
            "A cantilever takes Cb = 1, and twice its length in buckling and in the deflection limit.",
            "O balanço usa Cb = 1 e o dobro do seu comprimento na flambagem e no limite de flecha.",
        ),
        {"simple": T("simply supported", "biapoiada"), "cantilever": T("cantilever", "balanço")},
        "simple",
        group=SPAN,
    )

    sag_rods = Count(
        T("Sag rods", "Correntes"),
        T(
            "Lines of them in the span, evenly spaced. They carry the load down the slope, and stand for a "
            "blank Ly, Lz and Lb, so they must stop the twist too.",
            "Linhas de correntes no vão, igualmente espaçadas. Levam a carga do caimento e valem por Ly, Lz "
            "e Lb em branco; devem, pois, impedir também a torção.",
        ),
        most=10,
        group=ROOF,
        aliases="linhas_de_corrente",
    )

    @property
    def between_rods(self) -> float:
        """With none, the span."""
        return (self.span or 0.0) / (self.sag_rods + 1)

    @property
    def held_every(self) -> float:
        """A longer length typed for the side or the twist says that the rods do not hold the bar."""
        if not self.sag_rods:
            return self.span or 0.0
        shorter = self.length if (self.length or 0.0) < (self.span or 0.0) else None
        return max(length or 0.0 for length in (self.between_rods, self.ly, self.lz, self.lb, shorter))

    def unbraced(self, name: str, own: float | None) -> float:
        """`own`, the value of field `name`, or else the member's length."""
        if own is not None:
            return own
        if self.span:
            if name == "lx":  # bracing from the side does not hold it in its plane
                return max(self.span, self.length or 0.0)
            if self.sag_rods and (self.length is None or self.length >= self.span):
                return self.held_every
        if (length := self.span if self.length is None else self.length) is not None:
            return length
        partly = any(value is not None for value in (self.lx, self.ly, self.lb))
        raise InputError(name if partly else "length", REQUIRED)

    @property
    def longest(self) -> float:
        """The best guess at the bar's length, for its mass."""
        return max(filter(None, (self.length, self.span, self.lx, self.ly, self.lz, self.lb)), default=0.0)
