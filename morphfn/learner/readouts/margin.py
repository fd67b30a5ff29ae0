"""The read-out that suits any recipe."""

from attrs import frozen

from morphfn.parts.decision import contest
from morphfn.parts.kinds import Kind
from morphfn.parts.margins import margins
from morphfn.parts.reading import Reading, roles_from
from morphfn.parts.view import Criterion, Generator, Part, View


@frozen
class Margin(Part):
    """Grade a cut by the margin between the best hypotheses with and without it.

    This suits any GEN and EVAL, and the threshold 0.5 gives exactly EVAL's winner.

    >>> import morphfn as mf
    >>> from morphfn.criteria import DescriptionLength
    >>> from morphfn.generators import Alignment
    >>> plain = mf.Recipe(generator=Alignment(), criterion=DescriptionLength())
    >>> reading = mf.try_part(mf.learn(mf.initial(plain), "walk"), Margin(), "walked")
    >>> {cut: round(confidence, 2) for cut, confidence in reading.confidences.items()}
    {4: 1.0}
    """

    name = "margin"
    kind = Kind.READOUT

    def __call__(
        self, view: View, word: str, generator: Generator, criterion: Criterion
    ) -> Reading:
        hypotheses, costs, winner = contest(generator, criterion, view, word)
        return Reading(margins(hypotheses, costs, winner), roles_from((winner, *hypotheses)))
