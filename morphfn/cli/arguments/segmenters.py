"""Opening any kind of model to cut words with, under the flags that say how readily it cuts."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, Final

import click
from attrs import frozen

from morphfn.cli.arguments.options import Command, at_option, not_nan
from morphfn.cli.arguments.reading import corpus_from
from morphfn.cli.printing.output import counted, say
from morphfn.errors import InputError, StepError
from morphfn.formats.corpora.corpus import text_of
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.segmenter_file import read_segmenter, read_to_segment
from morphfn.models.alpha import (
    check_alpha,
    check_graded,
    count_above,
    ranked_confidences,
    scaled_threshold,
)
from morphfn.models.protocol import RunSegmenter, Segmenter, segment
from morphfn.spelling import Spelling
from morphfn.values import Segmentation

_NEAR_ENOUGH: Final = 0.05


@frozen
class OpenSegmenter:
    """A function from a word to its segmentation, by a model at a threshold."""

    model: Segmenter
    threshold: float

    @property
    def spelling(self) -> Spelling:
        """How the model normalises words."""
        return self.model.spelling

    def __call__(self, word: str) -> Segmentation:
        return segment(self.model, word, self.threshold)


def _ratio(_context: click.Context, _option: click.Parameter, text: str | None) -> float | None:
    if text is None:
        return None
    try:
        return check_alpha(float(Fraction(text) if "/" in text else text))
    except (ValueError, ZeroDivisionError, OverflowError):
        raise click.BadParameter("give a number above 0, such as 1.5 or 4/3") from None


_OPTIONS: Final = (
    at_option,
    click.option(
        "--threshold",
        type=click.FloatRange(0, 1),
        callback=not_nan,
        metavar="P",
        help="Cut where the confidence is above this.  [default: 0.5, or a combined model's own]",
    ),
    click.option(
        "--alpha",
        callback=_ratio,
        metavar="A",
        help="Make A times as many cuts as the threshold does: 0.5 for precision, 4/3 for recall.",
    ),
    click.option(
        "--alpha-on",
        metavar="FILE",
        help="Count the cuts for --alpha on this corpus.  [default: the model's vocabulary]",
    ),
)


def segmenter_options(command: Command) -> Command:
    """Give a command the flags that `open_segmenter` takes."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def check_steps(path: str, models: Sequence[Segmenter], step: int | str | None) -> None:
    """Refuse `--at` if none of the models is a run."""
    if step is not None and not any(isinstance(model, RunSegmenter) for model in models):
        raise StepError(
            f"{path}: only a model from `morphfn learn` has steps to go back to; leave out --at"
        )


def words_in(path: str | None, spelling: Spelling) -> list[str] | None:
    """Return the distinct words of a corpus, if one is named."""
    if path is None:
        return None
    words = filter(None, map(text_of, corpus_from(path, spelling=spelling).events))
    return list(dict.fromkeys(map(spelling.normalise, words)))


def tuned(
    model: Segmenter,
    name: str,
    threshold: float | None = None,
    alpha: float | None = None,
    alpha_on: str | None = None,
) -> OpenSegmenter:
    """Settle the threshold, and tell the user which one an alpha came to."""
    baseline = model.threshold if threshold is None else threshold
    if alpha is None and alpha_on is not None:
        raise click.UsageError("--alpha-on goes with --alpha")
    if alpha is None or alpha == 1:
        return OpenSegmenter(model, baseline)
    ranked = ranked_confidences(model, words_in(alpha_on, model.spelling))
    try:
        chosen = scaled_threshold(check_graded(ranked), alpha, baseline)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    usual, made = count_above(ranked, baseline), count_above(ranked, chosen)
    say(
        f"Alpha {alpha:.3g} is --threshold {chosen}: {counted(made, 'cut')} in place of "
        f"{usual:,}, counted on {alpha_on or 'words that the model knows'}."
    )
    if not usual or abs(made / usual / alpha - 1) > _NEAR_ENOUGH:
        say(
            f"Warning: no threshold comes nearer to {alpha:.3g} times as many. "
            "A mimic (`morphfn mimic`) grades every place in a word."
        )
    return OpenSegmenter(model, chosen)


def open_segmenter(
    model: str, step: int | str | None = None, needs_run: bool = True, **readiness: Any
) -> OpenSegmenter:
    """Open a model file for segmenting. `readiness` is the other flags, as `tuned` takes them."""
    with scans_spared():
        if needs_run or step is not None:
            segmenter = read_segmenter(model, step=step)
        else:
            segmenter = read_to_segment(model)
    check_steps(model, [segmenter], step)
    return tuned(segmenter, model, **readiness)
