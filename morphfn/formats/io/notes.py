"""What a reader assumed or left out, put into words for the user."""

from collections import Counter
from collections.abc import Callable

Tell = Callable[[str], None]


class Notes:
    """Passes each message on once, and sums up what happens many times."""

    def __init__(self, tell: Tell = lambda message: None) -> None:
        self.counts: Counter[str] = Counter()
        self.left_out_speakers: set[str] = set()
        self._tell = tell
        self._said: set[str] = set()
        self._firsts: dict[str, tuple[str, str]] = {}

    def say(self, message: str, topic: str = "") -> None:
        """Pass a message on, unless it or one on the same topic was said before."""
        if (topic or message) not in self._said:
            self._said.add(topic or message)
            self._tell(message)

    def count(self, template: str, noun: str, place: str) -> None:
        """Count one more case. `template` has `{}` where the number and the noun go."""
        self.counts[template] += 1
        self._firsts.setdefault(template, (noun, place))

    def sum_up(self) -> None:
        """Say how often each counted thing happened, and where it first did."""
        for template, (noun, place) in self._firsts.items():
            number = self.counts[template]
            what = template.format(f"{number:,} {noun}{'s' * (number != 1)}")
            self.say(f"Warning: {what} ({'the first is ' * (number > 1)}in {place}).")
