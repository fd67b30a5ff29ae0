"""morphfn inside other libraries: scikit-learn and Hugging Face."""

from typing import TYPE_CHECKING, Any

from morphfn.integrations.huggingface import export_tokenizer

if TYPE_CHECKING:
    from morphfn.integrations.scikit_learn import MorphTransformer

__all__ = ["MorphTransformer", "export_tokenizer"]


def __getattr__(name: str) -> Any:
    # Its base class is scikit-learn's, which the export must neither need nor wait for.
    if name == "MorphTransformer":
        from morphfn.integrations.scikit_learn import MorphTransformer

        return MorphTransformer
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
