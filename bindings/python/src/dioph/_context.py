"""Options, progress and interruption. Each call has a C context of its own, so threads share nothing."""

import atexit
import math
import threading
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass
from queue import SimpleQueue
from typing import Any, Literal, TypedDict

from . import _c
from ._errors import exception_for
from ._handle import Handle, Names, decoded, int64


@dataclass(frozen=True)
class Stats:
    """Counts, and rounded figures for display, about a running or finished computation."""

    nodes: int
    peak_bits: int
    shortened: int
    reduction_steps: int
    pivots: int
    work: int
    seconds: float | None
    share_done: float | None
    objective: float | None
    bound: float | None


class Options(TypedDict, total=False):
    """The keywords that every computation takes. The integers are the DIOPH_OPTION_ constants of dioph.h."""

    time_limit: float | None
    cancel: threading.Event | None  # stops the call when set
    progress: Callable[[Stats], object] | None  # about twenty times a second; a true result stops the call
    on_note: Callable[[str], object] | None  # gets each warning and remark
    algorithm: Literal["auto", "kannan", "lenstra"]
    threads: int
    work_limit: int
    node_limit: int
    solution_limit: int
    force_shortening: bool
    literal_infinity: bool
    comma: Literal["detect", "separator", "decimal", "thousands"]
    max_digits: int
    max_exponent: int
    max_variables: int
    max_rows: int
    max_line_bytes: int
    max_input_bytes: int
    max_object_bytes: int


_OPTIONS = Names("DIOPH_OPTION_").values
_OPTIONS["algorithm"] = _OPTIONS.pop("method")
_NAMED_VALUES = {"algorithm": Names("DIOPH_METHOD_"), "comma": Names("DIOPH_COMMA_")}
_COUNTERS, _ESTIMATES = Names("DIOPH_COUNTER_").values, Names("DIOPH_ESTIMATE_").values

# Stands for the `callback` and `user` arguments in Context.stream().
SOLUTIONS = object()
# NULL callbacks.
NO_SOLUTIONS, _NO_PROGRESS = _c.dioph_solution_callback(0), _c.dioph_progress_callback(0)


class Context(Handle):
    def __init__(self, options: Options | None = None) -> None:
        super().__init__(_c.dioph_context_free)
        if status := _c.dioph_context_new(self.pointer):
            raise exception_for(status, decoded(_c.dioph_status_text(status)))
        self.options: Options = options or {}
        self.status = _c.DIOPH_OK
        for name, value in self.options.items():
            self._set(name, value)

    def _set(self, name: str, value: Any) -> None:
        if name not in Options.__annotations__:
            raise TypeError(f"unknown option {name!r}")
        if name == "time_limit" and value is not None:
            self.call(_c.dioph_context_set_time_limit, float(value))
        elif name in _OPTIONS:
            number = _NAMED_VALUES[name].value(value) if name in _NAMED_VALUES else int64(value)
            self.call(_c.dioph_context_set_option, _OPTIONS[name], number)

    def check(self, status: int) -> None:
        if status not in (_c.DIOPH_OK, _c.DIOPH_WEAKER):
            raise exception_for(status, decoded(_c.dioph_context_message(self)))

    def call(self, function: Callable[..., int], *arguments: object) -> None:
        """For a call that does little work."""
        self.check(function(self, *arguments))

    def notes(self) -> list[str]:
        return decoded(_c.dioph_context_notes(self)).splitlines()

    def stats(self) -> Stats:
        counts = {name: _c.dioph_context_counter(self, which) for name, which in _COUNTERS.items()}
        figures = {name: _c.dioph_context_estimate(self, which) for name, which in _ESTIMATES.items()}
        known: dict[str, Any] = {name: None if math.isnan(figure) else figure for name, figure in figures.items()}
        return Stats(**counts, **known)

    def compute(self, function: Callable[..., int], *arguments: object) -> None:
        """For a call that can run long."""
        with closing(self.stream(function, *arguments)) as events:
            next(events, None)

    def stream(self, function: Callable[..., int], *arguments: object) -> Generator[int, None, None]:
        """Runs a computation, and yields each point that it finds as a pointer that lasts until the next.

        ctypes swallows an exception that a signal handler raises inside a callback. So C runs in another thread, where
        Python runs no handlers, and hands each event to this one. Ctrl-C and the caller's own exceptions are then
        ordinary exceptions here, which cancel the work on their way out.
        """
        worker, progress = _Worker(self, function, arguments), self.options.get("progress")
        try:
            worker.start()
            while (event := worker.events.get())[0] != "done":
                kind, value = event
                if kind == "failed":
                    raise value
                if kind == "point":
                    yield value
                worker.replies.put(kind == "tick" and progress is not None and bool(progress(value)))
        finally:
            worker.abandon()
        _c.dioph_context_clear_cancel(self)
        self.status = event[1]
        if on_note := self.options.get("on_note"):
            for note in self.notes():
                on_note(note)
        self.check(self.status)


class _Worker(threading.Thread):
    """Makes one call into C. It hands each event to the caller's thread, and waits to hear whether to stop."""

    def __init__(self, context: Context, function: Callable[..., int], arguments: tuple[object, ...]) -> None:
        if _exiting.is_set() and threading.current_thread() is not threading.main_thread():
            raise SystemExit
        super().__init__(name="dioph", daemon=True)
        self.context, self.function, self.arguments = context, function, arguments
        self.events: SimpleQueue[tuple[str, Any]] = SimpleQueue()
        self.replies: SimpleQueue[bool] = SimpleQueue()
        self.abandoned = False

    def ask(self, kind: str, value: object) -> bool:
        self.events.put((kind, value))
        return self.abandoned or self.replies.get()

    def cancelled(self) -> bool:
        cancel = self.context.options.get("cancel")
        return cancel is not None and cancel.is_set()

    def run(self) -> None:
        # A tick also wakes the caller, in case a signal went to another thread.
        tick = _c.dioph_progress_callback(lambda *_: self.cancelled() or self.ask("tick", self.context.stats()))
        solutions = (_c.dioph_solution_callback(lambda _, point: self.ask("point", point)), None)
        try:
            if self.cancelled():
                _c.dioph_context_cancel(self.context)
            self.context.call(_c.dioph_context_set_progress, tick, None)
            spliced = [item for given in self.arguments for item in (solutions if given is SOLUTIONS else (given,))]
            self.events.put(("done", self.function(self.context, *spliced)))
        except BaseException as error:
            self.events.put(("failed", error))
        finally:
            self.context.call(_c.dioph_context_set_progress, _NO_PROGRESS, None)

    def abandon(self) -> None:
        """Stops the call if it still runs, and waits for it."""
        self.abandoned = True
        _c.dioph_context_cancel(self.context)
        self.replies.put(True)
        if self.is_alive() and self is not threading.current_thread():  # the collector may close a stream in any thread
            self.join()


_exiting = threading.Event()


@atexit.register
def _abandon_all() -> None:
    """Python ends a leftover thread by unwinding it from a callback, which would abort in the library's frames."""
    _exiting.set()
    for thread in threading.enumerate():
        if isinstance(thread, _Worker):
            thread.abandon()
