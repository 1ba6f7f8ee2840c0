"""Kills the service at random moments while files arrive, and checks that nothing is lost or doubled."""

from __future__ import annotations

import itertools
import os
import random
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

from harness import GRAZER, HOME, LOGIN, WORK, canonical, free_port, fresh, measure, server, wait_until, workload

KILLS = 200
ARRIVALS_WHILE_DOWN = 2
ARRIVALS_WHILE_UP = 10
QUICK = {"GRAZER_SETTLE": "100ms", "GRAZER_POLL": "200ms", "GRAZER_LONGEST_BACK_OFF": "1s"}
BROKER = """
process.roles=broker,controller
node.id=1
listeners=PLAINTEXT://127.0.0.1:{port},CONTROLLER://127.0.0.1:{controller}
controller.listener.names=CONTROLLER
controller.quorum.voters=1@127.0.0.1:{controller}
log.dirs=kafka
offsets.topic.replication.factor=1
offsets.topic.num.partitions=1
group.initial.rebalance.delay.ms=0
group.min.session.timeout.ms=1000
broker.session.timeout.ms=120000
"""


class Process:
    """A process with its log. It is killed at the end of a `with`."""

    def __init__(self, command: list[str], log: Path, settings: dict[str, str]) -> None:
        self._log = log
        with log.open("wb") as output:
            environment = os.environ | LOGIN | QUICK | settings
            self._process = subprocess.Popen(command, cwd=log.parent, stdout=output, stderr=output, env=environment)

    def __enter__(self) -> Process:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        self._process.wait()

    def count(self, text: str) -> int:
        return self._log.read_text(errors="replace").count(text)

    def require_alive(self) -> None:
        if self._process.poll() is not None:
            sys.exit(f"{self._log}: the process has ended by itself")

    def seconds_until(self, text: str, times: int = 1) -> float:
        def is_logged() -> bool:
            self.require_alive()
            return self.count(text) >= times

        started = time.monotonic()
        wait_until(is_logged)
        return time.monotonic() - started


class Trial:
    """One service, which is killed again and again, and the folder that it watches."""

    def __init__(self, name: str, kills: int) -> None:
        self.name = name
        self.folder = Path(fresh(WORK / f"kills-{name}"))
        self._kills = kills
        self._random = random.Random(name)
        stock = workload("tree", kills * (ARRIVALS_WHILE_DOWN + ARRIVALS_WHILE_UP))
        (self.folder / "data").mkdir(parents=True)
        for file in stock.glob("*.yml"):
            shutil.copy(file, self.folder)
        self._stock = stock / "data"
        self._experiments = iter(sorted(self._stock.glob("*/*/")))

    def start(self, log: str, settings: dict[str, str], *options: str) -> Process:
        return Process([GRAZER, "run", ".", "--port", "0", *options], self.folder / f"{log}.txt", settings)

    def run(self, settings: dict[str, str], *options: str) -> str:
        # How long the start and the first two crawls take is learnt on the way, so the kills spread over them.
        seconds = [1.0, 1.0, 0.5]
        in_crawls = 0
        for _ in range(self._kills):
            self._deliver(ARRIVALS_WHILE_DOWN, 0)
            (phase,) = self._random.choices(range(3), weights=(1, 4, 4))
            with ThreadPoolExecutor() as instrument, self.start("service", settings, *options) as service:
                if phase > 0:
                    seconds[0] = service.seconds_until(": crawling ")
                    instrument.submit(self._deliver, ARRIVALS_WHILE_UP, 0.1)
                if phase > 1:
                    seconds[1] = service.seconds_until(" inserted, ")
                    seconds[2] = seconds[1] / 3
                    service.seconds_until(": crawling ", 2)
                time.sleep(self._random.uniform(0, seconds[phase]))
                service.require_alive()
            in_crawls += service.count(": crawling ") > service.count(" inserted, ")
        records = self._require_complete(settings, *options)
        return f"{self.name}: {self._kills} kills, {in_crawls} of them during a crawl; {records} records"

    def _deliver(self, experiments: int, pause: float) -> None:
        """File by file, so a crawl may see a part of an experiment."""
        for experiment in itertools.islice(self._experiments, experiments):
            for file in sorted(path for path in experiment.rglob("*") if path.is_file()):
                target = self.folder / "data" / file.relative_to(self._stock)
                target.parent.mkdir(parents=True, exist_ok=True)
                Path(shutil.copy(file, self.folder / "arriving")).replace(target)
            time.sleep(pause)

    def _require_complete(self, settings: dict[str, str], *options: str) -> int:
        """Lets one more start catch up, and compares the store with that of an undisturbed crawl."""

        def records(store: str) -> object:
            measure([GRAZER, "export", "--store", store, "--format", "json"], self.folder, f"{store}.json")
            return canonical(self.folder / f"{store}.json")

        self._deliver(1, 0)
        measure([GRAZER, "crawl", ".", "--store", "clean"], self.folder)
        expected = records("clean")
        with self.start("service", settings, *options) as service:
            service.seconds_until(" inserted, ")
            deadline = time.monotonic() + 300
            while records("store") != expected and time.monotonic() < deadline:
                time.sleep(1)
        if records("store") != expected:
            sys.exit(f"{self.folder}: store.json and clean.json differ, so records were lost or doubled")
        return canonical(self.folder / "clean.json").total()


def embedded(trial: Trial) -> str:
    return trial.run({}, "--store", "store")


def served(trial: Trial) -> str:
    with server(["serve", "--store", "store"], trial.folder) as (port, _):
        return trial.run({}, "--url", f"http://127.0.0.1:{port}/", "--state", "state")


def kafka_writer(trial: Trial) -> str:
    with broker(trial.folder) as address, ExitStack() as others:
        for role in ("worker", "lister"):
            settings = {"GRAZER_KAFKA_BROKERS": address, "GRAZER_ROLE": role}
            others.enter_context(trial.start(role, settings, "--store", role)).seconds_until("Serving")
        # A new writer has to wait until Kafka has given up the killed one.
        settings = {"GRAZER_KAFKA_BROKERS": address, "GRAZER_ROLE": "writer", "GRAZER_KAFKA_SESSION_TIMEOUT": "3s"}
        return trial.run(settings, "--store", "store")


@contextmanager
def broker(folder: Path) -> Iterator[str]:
    """A Kafka broker on loopback, from the jars that the tests use."""
    listing, port = folder / "jars.txt", free_port()
    goal = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath"
    measure(["mvn", "--quiet", "--file", str(HOME / "pom.xml"), goal, f"-Dmdep.outputFile={listing}"], folder)
    java = ["java", "-Xmx512m", "-XX:TieredStopAtLevel=1", "-cp", listing.read_text()]
    (folder / "kafka.properties").write_text(BROKER.format(port=port, controller=free_port()))
    measure([*java, "kafka.tools.StorageTool", "format", "-t", "A" * 21 + "g", "-c", "kafka.properties"], folder)
    with Process([*java, "kafka.Kafka", "kafka.properties"], folder / "kafka.txt", {}):
        yield f"127.0.0.1:{port}"


def kills(scale: float) -> None:
    ways: dict[str, Callable[[Trial], str]] = {"embedded": embedded, "server": served, "kafka": kafka_writer}
    total = max(len(ways), round(KILLS * scale))
    trials = [Trial(name, len(range(index, total, len(ways)))) for index, name in enumerate(ways)]
    with ThreadPoolExecutor(len(ways)) as pool:
        for result in pool.map(lambda trial: ways[trial.name](trial), trials):
            print(f"kills, {result}, none lost or doubled", flush=True)
