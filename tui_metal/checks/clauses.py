"""Every rule's clause in each edition, and its standing. docs/tables/clauses.md is made from this."""

from tui_metal.calc.formula import Clause
from tui_metal.calc.text import T

TENSION = Clause(
    T("yield and rupture in tension", "escoamento e ruptura na tração"),
    "5.2.2",
    "5.2.2",
    "example",
    "example",
)
NET_AREA = Clause(T("net area", "área líquida"), "5.2.4", "5.2.4", "example", "example")
STANDARD_HOLE = Clause(T("standard holes", "furos-padrão"), "6.3.6", "Tab. 14", "example", "agreed")
LARGE_HOLE = Clause(
    T("oversized and slotted holes", "furos alargados e alongados"), "6.3.6", "Tab. 14", "agreed", "agreed"
)
SHEAR_LAG = Clause(
    T("Ct of open sections and plates", "Ct de seções abertas e chapas"), "5.2.5", "5.2.5", "agreed", "agreed"
)
TUBE_SHEAR_LAG = Clause(T("Ct of tubes", "Ct de tubos"), "5.2.5", "5.2.5", "single", "agreed")
THREADED_BAR = Clause(
    T("threaded and pretensioned bars", "barras rosqueadas e pré-tracionadas"),
    "5.2.7",
    "5.2.7",
    "agreed",
    "agreed",
)
TENSION_SLENDERNESS = Clause(
    T("slenderness in tension", "esbeltez na tração"), "5.2.8", "5.2.8", "example", "agreed"
)
BLOCK_SHEAR = Clause(T("block shear", "colapso por rasgamento"), "6.5.6", "6.5.6", "example", "example")

COMPRESSION = Clause(
    T("resistance in compression", "resistência à compressão"), "5.3.2", "5.3.2", "example", "example"
)
REDUCTION = Clause(T("reduction factor χ", "fator de redução χ"), "5.3.3", "5.3.3", "example", "example")
BUCKLING = Clause(
    T("flexural and torsional buckling", "flambagem por flexão e por torção"),
    "E.1.1",
    "5.3.5.1",
    "example",
    "example",
)
MONOSYMMETRIC = Clause(
    T("buckling with one axis of symmetry", "flambagem de seções monossimétricas"),
    "E.1.2",
    "5.3.5.2",
    "example",
    "example",
)
ASYMMETRIC = Clause(
    T("buckling with no axis of symmetry", "flambagem de seções assimétricas"),
    "E.1.3",
    "5.3.5.3",
    "agreed",
    "agreed",
)
ONE_LEG = Clause(
    T("angles loaded through one leg", "cantoneiras conectadas por uma aba"),
    "E.1.4",
    "5.3.5.4",
    "example",
    "agreed",
)
UNSTIFFENED = Clause(
    T("local buckling of flanges, legs and stems", "flambagem local de elementos AL"),
    "F.2",
    "5.3.4",
    "example",
    "example",
)
STIFFENED = Clause(
    T("local buckling of webs and tube walls", "flambagem local de elementos AA"),
    "F.3",
    "5.3.4",
    "example",
    "example",
)
UNEQUAL_COMPRESSION = Clause(
    T("unequal flanges in compression", "mesas desiguais na compressão"), "F.2", "5.3.4", "agreed", "example"
)
ROUND_WALL = Clause(
    T("local buckling of round tubes", "flambagem local de tubos circulares"),
    "F.4",
    "5.3.4",
    "agreed",
    "agreed",
)
COMPRESSION_SLENDERNESS = Clause(
    T("slenderness in compression", "esbeltez na compressão"), "5.3.4", "5.3.7", "example", "example"
)
SPACERS = Clause(
    T("spacers of double angles", "chapas espaçadoras de cantoneiras duplas"),
    "5.3.4",
    "5.3.6",
    "agreed",
    "agreed",
)

BENDING = Clause(
    T("bending resistance, its 1.5 W fy cap, and Cb", "momento resistente, seu limite 1,5 W fy, e Cb"),
    "5.4.2",
    "5.4.2",
    "example",
    "agreed",
)
LATERAL = Clause(
    T("FLT of I sections and channels", "FLT de seções I e U"), "G.2", "D.2", "example", "example"
)
LOCAL_BENDING = Clause(
    T("FLM and FLA of I sections and channels", "FLM e FLA de seções I e U"), "G.2", "D.2", "agreed", "agreed"
)
TUBE_BENDING = Clause(T("bending of tubes", "flexão de tubos"), "G.2", "D.2", "agreed", "agreed")
UNEQUAL_BENDING = Clause(
    T("unequal flanges bent about x", "mesas desiguais fletidas em x"), "G.2", "D.2.8", "single", "example"
)
UNEQUAL_WEAK = Clause(
    T("unequal flanges under My and Vx", "mesas desiguais sob My e Vx"), "G.2", "D.2", "single", "single"
)
REVERSAL = Clause(
    T("Rm, for reverse curvature", "Rm, na curvatura reversa"), "5.4.2.3", "5.4.2.3", "example", "example"
)
SLENDER_WEB = Clause(
    T("girders with a slender web", "vigas de alma esbelta"), "H.2", "E.6", "agreed", "example"
)
WEB_LIMIT = Clause(T("greatest h/tw of a web", "h/tw máximo da alma"), "H.1.3", "E.5.3", "agreed", "example")
TEE_BENDING = Clause(T("bending of tees", "flexão de perfis T"), "G.2", "D.2.3", "single", "agreed")
DOUBLE_ANGLE_BENDING = Clause(
    T("bending of double angles", "flexão de cantoneiras duplas"), "G.2", "D.2.4", "single", "single"
)
WIDE_TEE = Clause(
    T("FLT of tees and double angles about y", "FLT de perfis T e cantoneiras duplas em y"),
    "-",
    "-",
    "own",
    "own",
)
SAFER_READING = Clause(
    T("the safer of two readings of a rule", "a mais segura de duas leituras de uma regra"),
    "-",
    "-",
    "own",
    "own",
)
ANGLE_BENDING = Clause(
    T("bending of single angles", "flexão de cantoneiras simples"),
    "AISC F10",
    "AISC F10",
    "example",
    "example",
)
BAR_BENDING = Clause(
    T("bending of solid bars", "flexão de barras maciças"), "G.2", "D.2.5", "example", "example"
)
FLAT_BAR = Clause(T("FLT of flat bars", "FLT de barras chatas"), "G.2", "D.2.5", "agreed", "agreed")
FLANGE_HOLES = Clause(
    T("holes in the tension flange", "furos na mesa tracionada"), "5.4.2.5", "5.4.2.6", "example", "example"
)
SHEAR = Clause(T("shear", "força cortante"), "5.4.3", "5.4.3", "agreed", "agreed")
ROUND_SHEAR = Clause(
    T("shear of round tubes", "cortante em tubos circulares"), "5.4.3.6", "5.4.3.6", "example", "example"
)
ANGLE_SHEAR = Clause(
    T("shear of single angles", "cortante em cantoneiras simples"), "AISC G3", "AISC G3", "example", "example"
)
BAR_SHEAR = Clause(T("shear of solid bars", "cortante em barras maciças"), "-", "-", "single", "single")
NET_SHEAR = Clause(
    T("rupture in shear at holes", "ruptura por cisalhamento nos furos"),
    "6.5.5",
    "6.5.5",
    "example",
    "example",
)
INTERACTION = Clause(
    T("axial force with bending", "força axial com flexão"), "5.5.1.2", "5.5.1.2", "example", "agreed"
)
ANGLE_INTERACTION = Clause(
    T("linear interaction of single angles", "interação linear de cantoneiras simples"),
    "AISC H2",
    "AISC H2",
    "single",
    "single",
)
BENT_TRUSS_ANGLE = Clause(
    T("a bent angle loaded through one leg", "cantoneira fletida conectada por uma aba"),
    "-",
    "-",
    "own",
    "own",
)
TUBE_TORSION = Clause(T("torsion of tubes", "torção de tubos"), "5.5.2.1", "5.5.2.1", "agreed", "agreed")
TORSION_INTERACTION = Clause(
    T("torsion with other forces", "torção com outros esforços"), "5.5.2.2", "5.5.2.2", "example", "example"
)
TORSION = Clause(
    T("torsion of other sections, which is not covered", "torção de outras seções, que não é coberta"),
    "5.5.2.3",
    "5.5.2.3",
    "agreed",
    "agreed",
)
NEGLIGIBLE = Clause(
    T("negligible torsion and rounding noise", "torção desprezível e ruído de arredondamento"),
    "-",
    "-",
    "own",
    "own",
)
SAFE_BOUND = Clause(
    T(
        "safe bounds for holes of unknown size or place",
        "limites seguros para furos de tamanho ou posição incertos",
    ),
    "-",
    "-",
    "own",
    "own",
)
AMPLIFICATION = Clause(
    T("amplification B1 of a moment", "amplificação B1 do momento"),
    "D.2.2",
    "C.2.2",
    "example",
    "agreed",
)
END_MOMENTS = Clause(
    T("Cm, from the end moments", "Cm, pelos momentos nas extremidades"), "D.2.2", "C.2.2", "single", "single"
)
SWAY = Clause(T("sway class", "classe de deslocabilidade"), "4.9.4", "4.10.4", "example", "agreed")
NOTIONAL = Clause(T("notional forces", "forças nocionais"), "4.9.7.1.1", "4.10.7.1.1", "example", "agreed")
REDUCED_STIFFNESS = Clause(
    T("80 % of the stiffness", "80 % da rigidez"), "4.9.7.1.2", "4.10.7.1.2", "example", "agreed"
)
LARGE_SWAY = Clause(
    T("large sway, analysed as medium", "grande deslocabilidade, analisada como média"),
    "4.9.7.2",
    "4.10.7.2",
    "single",
    "single",
)
DRIFT = Clause(T("drift limits", "limites de deslocamento horizontal"), "C.3", "B.3", "agreed", "agreed")
EQUILIBRIUM = Clause(T("equilibrium of an analysis", "equilíbrio da análise"), "-", "-", "own", "own")
DEFLECTION = Clause(T("deflection limits", "limites de flecha"), "C.3", "B.3", "agreed", "agreed")
CANTILEVER = Clause(
    T("deflection limit on twice a cantilever's length", "limite de flecha sobre o dobro do balanço"),
    "C.3",
    "B.3",
    "agreed",
    "agreed",
)
MASONRY = Clause(
    T("deflection under masonry, in the rare combination", "flecha sob alvenaria, na combinação rara"),
    "C.2",
    "B.2.4",
    "single",
    "single",
)
COMBINATIONS = Clause(T("load combinations", "combinações de ações"), "4.7.7", "4.8.7", "agreed", "agreed")

FLANGE_BENDING = Clause(
    T("local bending of a flange", "flexão local da mesa"), "5.7.2", "5.7.2", "agreed", "agreed"
)
WEB_YIELD = Clause(
    T("local yielding of a web", "escoamento local da alma"), "5.7.3", "5.7.3", "example", "example"
)
WEB_CRIPPLING = Clause(T("web crippling", "enrugamento da alma"), "5.7.4", "5.7.4", "example", "example")
WEB_SIDESWAY = Clause(
    T("sidesway buckling of a web", "flambagem lateral da alma"), "5.7.5", "5.7.5", "agreed", "agreed"
)
WEB_BUCKLING = Clause(
    T("buckling of a web in compression", "flambagem da alma por compressão"),
    "5.7.6",
    "5.7.6",
    "agreed",
    "agreed",
)
BEARING_STIFFENERS = Clause(
    T("stiffeners under a concentrated force", "enrijecedores para forças localizadas"),
    "5.7.9",
    "5.7.9",
    "single",
    "single",
)

BOLT_SHEAR = Clause(
    T("bolts in shear", "parafusos ao cisalhamento"), "6.3.3.2", "6.3.3.2", "example", "example"
)
BOLT_TENSION = Clause(T("bolts in tension", "parafusos à tração"), "6.3.3.1", "6.3.3.1", "agreed", "example")
BOLT_INTERACTION = Clause(
    T("bolts in tension and shear", "parafusos à tração e cisalhamento"),
    "6.3.3.4",
    "6.3.3.4",
    "agreed",
    "agreed",
)
BEARING = Clause(
    T("bearing and tear-out", "pressão de contato e rasgamento"), "6.3.3.3", "6.3.3.3", "example", "agreed"
)
SLOT_BEARING = Clause(
    T("bearing in long slots", "pressão de contato em furos muito alongados"),
    "6.3.3.3",
    "6.3.3.3",
    "agreed",
    "agreed",
)
BOLT_SPACING = Clause(
    T("least bolt spacing", "espaçamento mínimo entre parafusos"), "6.3.9", "6.3.9", "agreed", "agreed"
)
EDGE_DISTANCE = Clause(
    T("least edge distance", "distância mínima à borda"), "6.3.11", "6.3.11", "single", "agreed"
)
LARGE_HOLE_EDGE = Clause(
    T("edge distance of large holes", "distância de furos maiores à borda"),
    "6.3.11",
    "6.3.11",
    "single",
    "single",
)
LONG_JOINT = Clause(
    T("long bolted joints", "ligações parafusadas longas"), "6.3.8", "6.3.8", "single", "single"
)
GREATEST_DISTANCES = Clause(
    T("greatest spacing and edge distance", "espaçamento e distância à borda máximos"),
    "6.3.10, 6.3.12",
    "6.3.10, 6.3.12",
    "agreed",
    "agreed",
)
SERVICE_SLIP = Clause(T("slip in service", "deslizamento em serviço"), "6.3.4", "6.3.4", "example", "agreed")
ULTIMATE_SLIP = Clause(
    T("slip as an ultimate state", "deslizamento como estado-limite último"),
    "6.3.4",
    "6.3.4",
    "single",
    "agreed",
)
SLIP_IN_SLOTS = Clause(
    T("slip in long slots", "deslizamento em furos muito alongados"), "6.3.4", "6.3.4", "single", "agreed"
)
PRETENSION = Clause(
    T("least pretension of bolts", "protensão mínima dos parafusos"), "Tab. 15", "Tab. 19", "single", "agreed"
)
PRYING = Clause(T("prying", "efeito alavanca"), "6.3.5", "6.3.5", "single", "example")
PLATE_TENSION = Clause(
    T("connecting plates in tension", "chapas de ligação tracionadas"), "6.5.3", "6.5.3", "example", "example"
)
PLATE_COMPRESSION = Clause(
    T("connecting plates in compression", "chapas de ligação comprimidas"),
    "6.5.4",
    "6.5.4",
    "agreed",
    "agreed",
)
PLATE_SHEAR = Clause(
    T("connecting plates in shear", "chapas de ligação ao cisalhamento"),
    "6.5.5",
    "6.5.5",
    "example",
    "example",
)
PLATE_INTERACTION = Clause(
    T(
        "safe bound for an axial force with shear in a plate",
        "limite seguro para força axial com cortante em chapa",
    ),
    "-",
    "-",
    "own",
    "own",
)
WHITMORE = Clause(T("Whitmore width", "largura de Whitmore"), "6.5", "6.5", "example", "example")
WELD_GROUP = Clause(
    T("eccentric weld groups, by the elastic method", "grupos de soldas excêntricos, pelo método elástico"),
    "-",
    "-",
    "example",
    "example",
)
FILLET = Clause(T("fillet welds", "soldas de filete"), "6.2.5", "6.2.5", "agreed", "agreed")
FILLET_SIZE = Clause(T("least fillet leg", "perna mínima do filete"), "6.2.6", "6.2.6", "agreed", "agreed")
FILLET_EDGE = Clause(
    T("largest fillet leg along an edge", "perna máxima do filete ao longo de borda"),
    "6.2.6",
    "6.2.6",
    "single",
    "single",
)
FILLET_LENGTH = Clause(
    T("very short and very long fillets", "filetes muito curtos e muito longos"),
    "6.2.2",
    "6.2.2",
    "agreed",
    "agreed",
)
LEAST_FORCE = Clause(
    T("least force in a connection", "força mínima em uma ligação"), "6.1.5.2", "6.1.5.2", "single", "single"
)
BASE_PLATE = Clause(T("base plates", "placas de base"), "AISC DG1", "AISC DG1", "example", "example")
CONCRETE_BEARING = Clause(
    T("bearing on concrete", "pressão de contato no concreto"), "6.6.5", "6.6.5", "example", "agreed"
)
UPLIFT = Clause(
    T("base plates in uplift", "placas de base sob arrancamento"),
    "6.7.2.2 (2024)",
    "6.7.2.2",
    "agreed",
    "agreed",
)
UPLIFT_WIDTH = Clause(
    T("width of a base plate that its anchors bend", "largura da placa de base fletida pelos chumbadores"),
    "-",
    "-",
    "single",
    "single",
)
SMALL_PLATE = Clause(
    T("base plate bending between the flanges", "flexão da placa de base entre as mesas"),
    "AISC DG1",
    "AISC DG1",
    "single",
    "single",
)
SAGGING = Clause(
    T("composite beams, sagging", "vigas mistas, momento positivo"), "O.2.3", "L.2.3", "example", "agreed"
)
HOGGING = Clause(
    T("composite beams, hogging", "vigas mistas, momento negativo"), "O.2.4", "L.2.4", "example", "agreed"
)
PARTIAL_INTERACTION = Clause(
    T("partial interaction", "interação parcial"), "O.2.3.1.1", "L.2.3.1.1", "example", "example"
)
LEAST_INTERACTION = Clause(
    T("least degree of interaction", "grau de interação mínimo"),
    "O.2.3.1.1",
    "L.2.3.1.1",
    "agreed",
    "example",
)
SEMICOMPACT = Clause(
    T("composite beams with a semicompact web", "vigas mistas de alma semicompacta"),
    "O.2.3.1.2",
    "L.2.3.1.2",
    "single",
    "agreed",
)
UNSHORED = Clause(
    T("unshored composite beams", "vigas mistas não escoradas"), "O.2.3.2", "L.2.3.2", "single", "example"
)
STUDS = Clause(T("stud resistance", "resistência dos conectores"), "O.4.2", "L.4.2", "example", "agreed")
STUD_SPACING = Clause(T("stud spacing", "espaçamento dos conectores"), "O.4.3", "L.4.3", "agreed", "agreed")
DECK_STUDS = Clause(
    T("studs through a deck", "conectores através da fôrma"), "O.2.6", "L.2.6", "single", "single"
)
SLAB_WIDTH = Clause(
    T("effective slab width", "largura efetiva da laje"), "O.2.2", "L.2.2", "agreed", "agreed"
)
TRANSFORMED = Clause(T("transformed section", "seção homogeneizada"), "O.1.2", "L.1.2", "agreed", "agreed")
ALLOWABLE_STRESS = Clause(
    T("historical effective properties", "propriedades efetivas históricas"),
    "AISI 1961",
    "AISI 1961",
    "example",
    "example",
)
