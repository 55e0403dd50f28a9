"""The design forces on a bar, and the case and place that they belong to."""

from __future__ import annotations

from tui_metal.calc.fields import Choice, Number, Words, signed
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.lengths import LENGTHS, LONGEST
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KN, KNM
from tui_metal.loads.combination_kinds import combination_field

MOST_CASES = 50_000
FORCES = ("axial", "mx", "my", "vy", "vx", "torsion")  # at a station
BENDING = T("Moments and shear", "Momentos e cortantes")


class DesignForces(Inputs):
    compression = Number(
        KN,
        T("Compression", "Compressão"),
        T(
            "Design compressive force Nc,Sd. 0 asks for the capacity alone.",
            "Força de compressão de cálculo Nc,Sd. 0 mostra só a resistência.",
        ),
        least=0,
        aliases="nc ncsd nc_sd",
    )
    tension = Number(
        KN,
        T("Tension", "Tração"),
        T(
            "Design tensile force Nt,Sd. It may be given together with a compression.",
            "Força de tração de cálculo Nt,Sd. Pode ser informada junto com a compressão.",
        ),
        least=0,
        aliases="nt ntsd nt_sd",
    )
    axial = signed(
        KN,
        T("Axial", "Axial"),
        T(
            "Signed design force, as analysis programs export it: tension is positive.",
            "Força de cálculo com sinal, como os programas de análise exportam: tração é positiva.",
        ),
        group=BENDING,
        aliases="normal forca_axial axial_force",
    )
    mx = signed(
        KNM,
        same("Mx"),
        T(
            "Largest moment about x, of the second order unless B1 is applied. A negative one compresses the "
            "bottom.",
            "Maior momento em torno de x, já de segunda ordem se B1 não for aplicado. O negativo comprime o "
            "lado inferior.",
        ),
        group=BENDING,
        aliases="momento_x moment_x msdx momento moment",
    )
    my = signed(
        KNM,
        same("My"),
        T(
            "Largest moment about y, of the second order unless B1 is applied. The sign does not matter.",
            "Maior momento em torno de y, já de segunda ordem se B1 não for aplicado. O sinal não importa.",
        ),
        group=BENDING,
        aliases="momento_y moment_y msdy",
    )
    vy = signed(
        KN,
        same("Vy"),
        T("Shear along the web.", "Força cortante na direção da alma."),
        group=BENDING,
        aliases="cortante_y cortante shear_y",
    )
    vx = signed(
        KN,
        same("Vx"),
        T("Shear along the flanges.", "Força cortante na direção das mesas."),
        group=BENDING,
        aliases="cortante_x shear_x",
    )
    torsion = signed(
        KNM,
        T("Torsion", "Torção"),
        T(
            "Design torque. It is covered in tubes; in other sections it must be small enough to neglect.",
            "Momento de torção de cálculo. É coberto em tubos; nas outras seções deve ser desprezível.",
        ),
        group=BENDING,
        aliases="torque torsor momento_torsor momento_torcor momento_de_torcao tsd t_sd",
    )


class CaseForces(DesignForces):
    name = Words(
        T("Name", "Nome"), T("Names the load case.", "Identifica o caso de carga."), aliases="case caso"
    )
    combination = combination_field()
    station = Number(
        CM,
        T("Station", "Posição"),
        T("Where along the member the forces act.", "Onde os esforços agem, ao longo da barra."),
        least=0,
        most=LONGEST,
        usual=LENGTHS,
    )
    node = Words(T("Node", "Nó"), T("The node where the forces act.", "O nó onde os esforços agem."))
    envelope = Choice(
        T("Envelope", "Envoltória"),
        T(
            "Max and min hold each force's own extreme; an extreme holds one, with its companions.",
            "Máximo e mínimo trazem o extremo de cada esforço; um extremo traz um só, com os concomitantes.",
        ),
        {"max": T("max", "máximo"), "min": T("min", "mínimo"), "extreme": T("extreme", "extremo")},
    )
