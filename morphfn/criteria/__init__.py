"""EVAL: functions `(grammar, hypotheses) -> costs`, and the combinators that join them."""

from morphfn.chains import CutOdds
from morphfn.criteria.added_length import AddedLength
from morphfn.criteria.bigrams import BigramInformation, ConditionalEntropy
from morphfn.criteria.changing_votes import AdaptiveVote, Blame, GrowingVote
from morphfn.criteria.combinators import vote, weighted
from morphfn.criteria.description_length import DescriptionLength
from morphfn.criteria.divergence import Divergence, RelativeEntropy
from morphfn.criteria.shape import BoundaryFrequency, FewerBoundaries, LongerMorphs
from morphfn.criteria.side_information import SideInformation
from morphfn.criteria.signature_likelihood import SignatureLikelihood
from morphfn.criteria.unfamiliar import Unfamiliar
from morphfn.criteria.word_bits import WordBits
from morphfn.lattice import Likelihood

__all__ = [
    "AdaptiveVote",
    "AddedLength",
    "BigramInformation",
    "Blame",
    "BoundaryFrequency",
    "ConditionalEntropy",
    "CutOdds",
    "DescriptionLength",
    "Divergence",
    "FewerBoundaries",
    "GrowingVote",
    "Likelihood",
    "LongerMorphs",
    "RelativeEntropy",
    "SideInformation",
    "SignatureLikelihood",
    "Unfamiliar",
    "WordBits",
    "vote",
    "weighted",
]
