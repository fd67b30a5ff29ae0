"""Compile each module that has a .pxd file, or leave them all plain where that fails.

MORPHFN_PLAIN=1 skips the compiler. `python .hatch_build.py` compiles a checkout in place.
"""

import os
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

DIRECTIVES = {
    "language_level": 3,
    "infer_types": True,
    # The annotations are for mypy. The C types are in the .pxd files.
    "annotation_typing": False,
    "initializedcheck": False,
    "auto_pickle": False,
}
# A fused multiply-add rounds once where Python rounds twice, which would change fingerprints.
FLAGS = ["/fp:strict"] if sys.platform == "win32" else ["-O2", "-g0", "-ffp-contract=off"]
# Cython's own support code, compiled once in place of once for each module.
SHARED = "morphfn.chains._cython"


def compile_into(work):
    """Build the extensions under a folder, and return each by its path in the package."""
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    sources = [path.with_suffix(".py") for path in sorted(Path("morphfn").rglob("*.pxd"))]
    modules = [
        Extension(".".join(path.with_suffix("").parts), [str(path)], extra_compile_args=FLAGS)
        for path in sources
    ]
    modules = cythonize(
        [*modules, Extension(SHARED, [], extra_compile_args=FLAGS)],
        build_dir=str(work / "c"),
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=SHARED,
        quiet=True,
    )
    command = Distribution({"ext_modules": modules}).get_command_obj("build_ext")
    command.build_lib, command.build_temp = str(work / "lib"), str(work / "objects")
    command.parallel = os.cpu_count()
    command.ensure_finalized()
    command.run()
    return {Path(path).relative_to(work / "lib"): path for path in command.get_outputs()}


def put_in_place(built):
    for target, path in built.items():
        # A running process may have the old file mapped, so it is replaced and not rewritten.
        target.unlink(missing_ok=True)
        shutil.copy(path, target)


class CompileHook(BuildHookInterface):
    def initialize(self, version, build_data):
        self.work = TemporaryDirectory()
        if os.environ.get("MORPHFN_PLAIN"):
            return
        try:
            built = compile_into(Path(self.work.name))
        except Exception as error:  # whatever the compiler lacks, the plain modules still work
            self.app.display_warning(f"morphfn stays plain Python, which is slower: {error}")
            return
        if version == "editable":
            put_in_place(built)
        else:
            build_data["force_include"] |= {path: str(target) for target, path in built.items()}
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version, build_data, artifact_path):
        self.work.cleanup()


if __name__ == "__main__":
    put_in_place(compile_into(Path("build/compiled")))
