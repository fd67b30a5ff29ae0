"""`python -m morphfn` runs the command."""

from morphfn.cli import main

if __name__ == "__main__":
    main(prog_name="morphfn")
