"""A frame's bar as a member: the same checks, under the forces and lengths that the frame gives it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from tui_metal.calc.errors import InputError, Problem, Question
from tui_metal.calc.inputs import REQUIRED
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined
from tui_metal.design.earned import NO_EFFECT, is_bad_input, report_unused
from tui_metal.design.frame.bracing import Bracing, bracing_of
from tui_metal.design.frame.demands import Demands
from tui_metal.design.frame.entries import FrameBar
from tui_metal.design.frame.runs import Run
from tui_metal.design.kinds import run, run_as_given, warn_of_materials
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.kind import KIND as MEMBER
from tui_metal.design.member.kind import check_member
from tui_metal.design.member.second_readings import doubt_member, warn_of_odd_lengths
from tui_metal.loads.combinations import load_factor
from tui_metal.sections.section import Section

_OF_THE_FRAME = {"from", "to", "hinges", "length", "lx", "ly", "lz", "lb", "lb_uplift", "cb", "kx"}
_IN_SERVICE = {"service", "deflection_limit", "masonry"}
_REPLACED = ("A", "I", "E", "amplify", "end_ratio_x", "end_ratio_y")
_NOT_PASSED_ON = {*_OF_THE_FRAME, *_IN_SERVICE, *_REPLACED}
_LONGEST_TRUSS_BAR = 400.0  # cm, on plan; past it, a strut's own weight bends it enough to matter
_UNCHECKED = T(
    "with no profile, there is the analysis and no check",
    "sem perfil, há só a análise, sem verificação",
)
_WHOLE_RUN = Problem(
    "ly",
    T(
        "is needed, with Lb: unbraced over the whole run of bars, it fails. If every joint is held out of "
        "the plane, say so once (bracing = joints)",
        "informe-o, e também Lb: destravada ao longo de todo o alinhamento, a barra não passa. Se todo nó é "
        "travado fora do plano, escolha Travado em: todo nó",
    ),
)
_SIDEWAYS = Problem(
    "ly",
    T(
        "is needed: Lb is for one flange in bending, and with Ly over the whole run the bar fails",
        "é necessário: Lb vale para uma mesa na flexão, e com Ly do trecho todo a barra não passa",
    ),
)
_OWN_WEIGHT = Problem(
    "hinges",
    T(
        "hand the weight of this long strut to its nodes, and bent by that weight it fails; give it a load "
        "along it, even qy = 0, to have that checked",
        "passam aos nós o peso desta barra longa, e fletida por ele a barra não passa; dê-lhe uma carga "
        "distribuída, mesmo qy = 0, para verificar isso",
    ),
)
_OTHER_FLANGE = Problem(
    "lb_uplift",
    T(
        "is needed: the other flange is compressed too, and fails if it is not braced",
        "é necessário: a outra mesa também é comprimida, e não passa se não for contida",
    ),
)
_FREE_TIP = Problem(
    "ly",
    T(
        "is needed: the bar fails if its free end is not held out of the plane, which doubles the length",
        "é necessário: a barra não passa se a ponta livre não for contida fora do plano, o que dobra o "
        "comprimento",
    ),
)
_STEPPED = Problem(
    "ly",
    T(
        "is needed, with Lb: the section changes along its straight run, and this one fails under the run's "
        "largest forces",
        "é necessário, com Lb: a seção muda ao longo do trecho reto, e esta não passa sob os maiores "
        "esforços dele",
    ),
)
_SCREENED = T(
    "In each combination the bar's largest N, M and V are taken together. A combination that another "
    "exceeds in all of them is not listed.",
    "Em cada combinação, os maiores N, M e V da barra são tomados juntos. A combinação que outra supera em "
    "todos eles não é listada.",
)
_K_IS_ONE = T("K under 1 is not used in the frame's plane.", "K menor que 1 não é usado no plano do pórtico.")
_OWN_CB = T(
    "The typed Cb is used only where the diagram gives no less.",
    "O Cb digitado só é usado onde o diagrama não dá menos.",
)


def _check(m: Member, record: Record) -> None:
    """With no warning of odd lengths, since most come from the nodes."""
    check_member(m, record)
    doubt_member(m, record)


KIND = MEMBER._replace(run=_check)


class BarChecks:
    def __init__(self, demands: Demands) -> None:
        self._demands, self._model, self._runs = demands, demands.analysis.model, demands.analysis.runs
        frame = self._model.frame
        self._common = {name: vars(frame)[name] for name in ("edition", "combination") if name in vars(frame)}
        self._held = self._runs.spans if frame.bracing == "joints" else self._runs.lines
        self._bracings: dict[int, Bracing] = {}

    def _bracing(self, position: int, bar: FrameBar, held: Run) -> Bracing:
        return bracing_of(bar, position, self._runs, held, self._demands.is_one_sided(position))

    def bracing(self, position: int) -> Bracing:
        if position not in self._bracings:
            self._bracings[position] = self._bracing(
                position, self._model.bars[position], self._held[position]
            )
        return self._bracings[position]

    def member(self, position: int, profile: Section, bracing: Bracing | None = None) -> Member:
        bar, bracing = self._model.bars[position], bracing or self.bracing(position)
        fields = {name: value for name, value in vars(bar).items() if name not in _NOT_PASSED_ON}
        fields |= {"kx": max(bar.kx or 1.0, 1.0)} if "k" in fields or bar.kx else {}
        return Member(
            **fields | self._common | {"profile": profile},
            length=self._runs.spans[position].length,
            element_length=self._runs.lengths[position],
            lx=bracing.lx,
            ly=bracing.ly,
            lz=bracing.lz,
            lb=bracing.top.length,
            lb_uplift=bracing.bottom.length,
            cases=self._demands.cases(position, bracing, profile, bar.cb),
        )

    def _doubts(self, position: int, m: Member) -> Iterator[tuple[Problem, Member]]:
        """What a weight handed to the nodes, or an untyped length, may hide."""
        bar, held = self._model.bars[position], self._held[position]
        struts = [case for case in m.cases if (case.axial or 0.0) < 0]
        plan = abs(self._runs.reach(*self._model.structure.bars[position][:2])[0])
        if struts and plan > _LONGEST_TRUSS_BAR and position in self._demands.analysis.loads.handed_over:
            weight = load_factor("steel", m.combination) * m.profile.weight
            bent = tuple(case.replace(mx=weight * plan * self._runs.lengths[position] / 8) for case in struts)
            yield _OWN_WEIGHT, m.replace(cases=bent, amplify=True)
        if bar.length is not None:
            return
        if struts and held.overhang and bar.ly is None and bar.ky is None and "k" not in vars(bar):
            longer = held.length + held.overhang
            yield _FREE_TIP, m.replace(ly=max(longer, m.ly or 0.0))
        if (bar.ly is None or bar.lb is None) and self._is_stepped(position, m.profile):
            cases = self._demands.of_the_run(held)
            if bar.lb is not None:
                cases = tuple(case.changed({"mx": None}) for case in cases)
            if any(case.axial or case.mx for case in cases):
                yield _STEPPED, m.replace(cases=cases)

    def _bounds(self, position: int) -> Iterator[tuple[list[Problem], Bracing]]:
        """The bracing at its likely best, with what to ask; the fewest questions first."""
        bar, held, span = self._model.bars[position], self._held[position], self._runs.pieces[position]
        both = bar.replace(lb_uplift=bar.lb) if bar.lb is not None and bar.lb_uplift is None else bar
        options = [
            ([_OTHER_FLANGE], both, held),
            ([_WHOLE_RUN], bar, span),
            ([_WHOLE_RUN, _OTHER_FLANGE], both, span),
        ]
        if bar.lb is not None and bar.ly is None:
            options += [
                ([_SIDEWAYS], bar.replace(ly=bar.lb), held),
                ([_SIDEWAYS, _OTHER_FLANGE], both.replace(ly=bar.lb), held),
            ]
        tried = [self.bracing(position)]
        for questions, typed, between in options:
            if (bracing := self._bracing(position, typed, between)) not in tried:
                tried.append(bracing)
                yield questions, bracing

    def _is_stepped(self, position: int, profile: Section) -> bool:
        """In a search, the bars of its own group change with it."""
        model, own = self._model, self._model.profile(position)
        group = model.bars[position].group.casefold()
        for other in self._held[position].bars:
            follows = model.bars[other].group.casefold() == group and (
                group or other in self._runs.spans[position].bars
            )
            if model.profile(other) != (own if follows else profile):
                return True
        return False

    def passing(self, position: int, profile: Section) -> Record:
        """Enough to tell an OK, and no more."""
        record = run(KIND, m := self.member(position, profile))
        for question, at_worst in self._doubts(position, m) if record.verdict == "ok" else ():
            if run(KIND, at_worst).verdict != "ok":
                record.error = Question(*question)
                break
        return record

    def check(self, position: int) -> Record:
        bar, profile = self._model.bars[position], self._model.profile(position)
        if not profile or "steel" not in vars(bar):
            record = Record("member", bar.name, int(self._model.frame.edition))
            record.uncovered, record.error = (
                (None, InputError("steel", REQUIRED)) if profile else (_UNCHECKED, None)
            )
            return record
        record = self.passing(position, profile)
        if record.verdict in ("not_ok", "not_covered"):
            for questions, bracing in self._bounds(position):
                at_best = run(KIND, self.member(position, profile, bracing))
                if at_best.verdict == "ok" or isinstance(at_best.error, Question):
                    record.error = Question.of(questions)
                    break
        if not is_bad_input(record):
            self._account_for(position, self.member(position, profile), record)
        return record

    def _account_for(self, position: int, m: Member, record: Record) -> None:
        bar, as_typed = self._model.bars[position], self._model.frame.bars[position]
        warn_of_odd_lengths(Member(**vars(bar.changed({"lc": None}))), record)
        if typed := [
            name
            for name in vars(as_typed)
            if name not in {*_NOT_PASSED_ON, "name", "profile", "steel", "group"}
        ]:
            report_unused(m, record, partial(run_as_given, KIND), typed)
        warn_of_materials(m, record)
        if replaced := [FrameBar.fields[name].called for name in _REPLACED if name in vars(bar)]:
            record.assumptions.append(NO_EFFECT(fields=joined(replaced, ", ")))
        notes = (True, _SCREENED), (min(bar.kx or 1, bar.k) < 1, _K_IS_ONE), (bar.cb, _OWN_CB)
        record.assumptions += [note for applies, note in notes if applies]
