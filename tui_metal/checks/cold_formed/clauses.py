"""The clauses of NBR 14762:2010, with their standing. docs/tables/clauses.md is made from this."""

from tui_metal.calc.formula import Clause, Standing
from tui_metal.calc.text import T

STANDARD = "NBR 14762:2010"


def _rule(number: str, standing: Standing, en: str, pt: str) -> Clause:
    return Clause(T(en, pt), number, number, standing, standing, STANDARD)


WIDTHS = _rule("9.1.2", "agreed", "limits of width over thickness", "limites de largura sobre espessura")
TENSION = _rule("9.6.2", "example", "yield and rupture in tension", "escoamento e ruptura na tração")
AWAY_FROM_JOINT = _rule("9.6.2", "agreed", "rupture away from the joint", "ruptura fora da ligação")
NET_AREA = _rule("9.6.2", "single", "holes and the net area of a joint", "furos e área líquida da ligação")
BOLTED = _rule("9.6.2", "example", "Ct of bolts in line", "Ct de parafusos em linha")
OTHER_JOINTS = _rule("9.6.2", "single", "Ct of other joints", "Ct de outras ligações")
TENSION_SLENDERNESS = _rule("9.6.3", "single", "slenderness in tension", "esbeltez na tração")
COMPRESSION = _rule("9.7.2", "example", "global and local buckling", "flambagem global e local")
DISTORTION = _rule("9.7.3", "agreed", "distortion in compression", "flambagem distorcional na compressão")
COMPRESSION_SLENDERNESS = _rule("9.7.4", "agreed", "slenderness in compression", "esbeltez na compressão")
BUILT_UP = _rule("9.7.4", "single", "joints of built-up members", "ligações de barras compostas")
K_COMPRESSION = _rule("Tab. 10", "agreed", "local buckling coefficient", "coeficiente de flambagem local")
K_BENDING = _rule("Tab. 13", "agreed", "local buckling coefficient", "coeficiente de flambagem local")
WAIVER_COMPRESSION = _rule("Tab. 11", "example", "lips that rule out distortion", "dispensa da distorção")
WAIVER_BENDING = _rule("Tab. 14", "example", "lips that rule out distortion", "dispensa da distorção")
BENDING = _rule("9.8.2", "example", "resistance in bending", "resistência à flexão")
YIELD = _rule("9.8.2.1", "agreed", "yield of the effective section", "escoamento da seção efetiva")
LATERAL = _rule("9.8.2.2", "example", "lateral-torsional buckling", "flambagem lateral com torção")
BOX_LATERAL = _rule("9.8.2.2", "agreed", "lateral buckling of a box", "flambagem lateral do caixão")
BENT_DISTORTION = _rule("9.8.2.3", "example", "distortion in bending", "flambagem distorcional na flexão")
SHEAR = _rule("9.8.3", "example", "shear in webs", "força cortante nas almas")
OTHER_SHEAR = _rule("9.8.3", "single", "shear in flanges and legs", "força cortante em mesas e abas")
BENDING_SHEAR = _rule("9.8.4", "example", "moment with shear", "momento com força cortante")
DEFLECTION = _rule("9.8.5", "single", "effective inertia", "inércia efetiva")
INTERACTION = _rule("9.9", "agreed", "axial force with bending", "flexão composta")
EFFECTIVE_WIDTHS = _rule("9.2", "example", "effective widths", "larguras efetivas")
DIRECT_STRENGTH = _rule("C", "example", "direct strength", "resistência direta")
MONOSYMMETRIC = _rule("E", "example", "FLT across the axis of symmetry", "FLT no eixo que não é de simetria")
SHEETING = _rule("F", "agreed", "purlins with sheeting, under uplift", "terças com telhas, sob sucção")
STRIPS = _rule("-", "own", "reading the finite strips' curve", "leitura da curva das faixas finitas")
SAFE_BOUND = _rule("-", "own", "safe bounds for holes and joints", "limites seguros para furos e ligações")
