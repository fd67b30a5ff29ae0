"""Compile each module that has a .pxd file, or leave them all plain where that fails.

MORPHFN_PLAIN=1 skips the compiler. `python .hatch_build.py` compiles a checkout in place.
"""

import os
import runpy
import shutil
import sys
import time
from importlib.machinery import EXTENSION_SUFFIXES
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
    "emit_code_comments": False,
}
# A fused multiply-add rounds once where Python rounds twice, which would change fingerprints.
EXACT = ["/fp:strict"] if sys.platform == "win32" else ["-ffp-contract=off"]
# The warnings are about generated C, which nobody can mend.
FLAGS = [*EXACT, "/w"] if sys.platform == "win32" else [*EXACT, "-w", "-g0", "-O2"]
# Cython's own support code, compiled once in place of once for each module.
SHARED = "morphfn.chains.kernel._cython"
# A checkout keeps its C files here, so that only what changed is compiled again.
KEPT = Path("build/compiled", sys.implementation.cache_tag)
# These have a .pxd file and are not compiled. The first two give the others their numbers.
CONSTANTS = [Path("morphfn/chains/features.py"), Path("morphfn/chains/kernel/layout.py")]
UNCOMPILED = [*CONSTANTS, Path("morphfn/chains/kernel/floats.py")]
STAYS_PLAIN = "morphfn stays plain Python, which is slower: {}"


class NoCompilerError(Exception):
    pass


def cores():
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()


def build(modules, work):
    """Run the C compiler, and return each extension by its path in the package."""
    from setuptools import Distribution

    command = Distribution({"ext_modules": modules}).get_command_obj("build_ext")
    command.build_lib, command.build_temp = str(work / "lib"), str(work / "objects")
    command.parallel = cores()
    command.ensure_finalized()
    command.run()
    return {Path(path).relative_to(work / "lib"): path for path in command.get_outputs()}


def check_compiler():
    """Try the compiler and Python's headers first, as Cython's work is wasted without them."""
    from setuptools import Extension

    with TemporaryDirectory() as folder:
        source = Path(folder, "trial.c")
        source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_trial(void) { return 0; }\n")
        try:
            build([Extension("trial", [str(source)], extra_compile_args=FLAGS)], Path(folder))
        except Exception as error:
            raise NoCompilerError(f"no C compiler works ({error})") from error


def write_constants(folder):
    """Write the whole numbers of each module of CONSTANTS as the C enum that its .pxd includes."""
    folder.mkdir(parents=True, exist_ok=True)
    for source in CONSTANTS:
        names = runpy.run_path(str(source)).items()
        lines = [f"    {name} = {value}\n" for name, value in names if type(value) is int]
        text, target = "".join(["cdef enum:\n", *lines]), folder / f"{source.stem}.pxi"
        if not target.exists() or target.read_text() != text:
            target.write_text(text)


def compile_into(work):
    """Build the extensions under a folder, and return each by its path in the package."""
    if os.environ.get("MORPHFN_PLAIN", "0") not in ("", "0"):
        return {}
    check_compiler()

    from Cython.Build import cythonize
    from setuptools import Extension

    sources = [path.with_suffix(".py") for path in sorted(Path("morphfn").rglob("*.pxd"))]
    modules = [
        Extension(".".join(path.with_suffix("").parts), [str(path)], extra_compile_args=FLAGS)
        for path in sources
        if path not in UNCOMPILED
    ]
    write_constants(work / "include")
    modules = cythonize(
        [Extension(SHARED, [], extra_compile_args=FLAGS), *modules],
        build_dir=str(work / "c"),
        include_path=[".", str(work / "include")],
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=SHARED,
        quiet=True,
    )
    return build(modules, work)


def compile_in_place():
    """Leave a checkout with fresh extensions or with none, since an old one hides its source."""
    started = time.time()
    # A running process may have an old file mapped, so it is replaced and not rewritten.
    for old in Path("morphfn").rglob(f"*{EXTENSION_SUFFIXES[0]}"):
        old.unlink()
    recipe, used = Path(__file__).read_bytes(), KEPT / "hook"
    if not used.exists() or used.read_bytes() != recipe:
        shutil.rmtree(KEPT, ignore_errors=True)
        KEPT.mkdir(parents=True)
        used.write_bytes(recipe)
    for target, path in compile_into(KEPT).items():
        shutil.copy(path, target)
        # A source that was edited meanwhile then counts as newer.
        os.utime(target, (started, started))


class CompileHook(BuildHookInterface):
    def initialize(self, version, build_data):
        self.work = TemporaryDirectory()
        try:
            if version == "editable":
                compile_in_place()
            elif built := compile_into(Path(self.work.name)):
                build_data["force_include"] |= {path: str(to) for to, path in built.items()}
                build_data.update(pure_python=False, infer_tag=True)
        except Exception as error:  # whatever the compiler lacks, the plain modules still work
            self.app.display_warning(STAYS_PLAIN.format(error))

    def finalize(self, version, build_data, artifact_path):
        self.work.cleanup()


if __name__ == "__main__":
    try:
        compile_in_place()
    except NoCompilerError as error:
        print(STAYS_PLAIN.format(error), file=sys.stderr)
