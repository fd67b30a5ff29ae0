"""What goes wrong in a worker, and an executor with no workers to compare with."""

import os
import signal
from concurrent.futures import Executor, Future


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def die_once(marker, function, *arguments):
    if not marker.exists():
        marker.write_text(str(os.getpid()))
        die()
    return function(*arguments)


def raising(grammar, word):
    raise ZeroDivisionError("no luck\nat all")


def dying(grammar, word):
    die()


class Serial(Executor):
    """Runs each task as it is submitted, and counts them."""

    submitted = 0

    def submit(self, function, *arguments):
        self.submitted += 1
        future = Future()
        try:
            future.set_result(function(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future


class Killing(Executor):
    """Passes tasks on. The first worker to start the one numbered `fatal` is killed."""

    def __init__(self, executor, fatal, marker):
        self.executor, self.left, self.marker = executor, fatal, marker

    def submit(self, *call):
        self.left -= 1
        return self.executor.submit(*(call if self.left else (die_once, self.marker, *call)))


def untimed(rows):
    return [row | {"seconds": None} for row in rows]
