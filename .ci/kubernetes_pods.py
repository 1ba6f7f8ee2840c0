"""Checks the built manifests' pods, and runs their commands as a kubelet would, but as plain processes on loopback.

Usage: kubernetes_pods.py FOLDER_OF_BUILT_MANIFESTS GRAZER_COMMAND...
"""

import contextlib
import os
import re
import secrets
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import yaml

Resource = dict[str, Any]

BUILT = Path(sys.argv[1])
GRAZER = sys.argv[2:]
SECRETS = {"grazer-login": {"GRAZER_USER": "tester", "GRAZER_PASSWORD": secrets.token_hex()}}
PROBES = ("startupProbe", "livenessProbe", "readinessProbe")
SECONDS = 180
HTTP = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def load(manifest: str, kind: str) -> dict[str, Resource]:
    resources = yaml.safe_load_all((BUILT / f"{manifest}.yaml").read_text())
    return {it["metadata"]["name"]: it for it in resources if it["kind"] == kind}


def check(manifest: str) -> None:
    """What a schema cannot tell: the pods are confined, what they name exists, and only workers are many."""
    assert not load(manifest, "Secret"), "a Secret must not be committed"
    maps, claims = load(manifest, "ConfigMap"), load(manifest, "PersistentVolumeClaim")
    for name, deployment in load(manifest, "Deployment").items():
        spec = deployment["spec"]
        pod = spec["template"]["spec"]
        (container,) = pod["containers"]
        assert pod["securityContext"]["runAsNonRoot"], name
        assert container["securityContext"]["readOnlyRootFilesystem"], name
        assert container["securityContext"]["capabilities"] == {"drop": ["ALL"]}, name
        assert {"name": "data", "mountPath": "/data", "readOnly": True} in container["volumeMounts"], name
        for volume in pod["volumes"]:
            assert "configMap" not in volume or volume["configMap"]["name"] in maps, volume
            assert "persistentVolumeClaim" not in volume or volume["persistentVolumeClaim"]["claimName"] in claims
        for source in container["envFrom"]:
            assert "configMapRef" not in source or source["configMapRef"]["name"] in maps, source
        role = spec["template"]["metadata"]["labels"]["app.kubernetes.io/component"]
        assert role == name.partition("-")[2] or (name, role) == ("grazer", "writer"), name
        readiness = container["readinessProbe"]["httpGet"]["path"]
        assert readiness == ("/health/serving" if role == "writer" else "/health/ready"), name
        assert role == "worker" or (spec["replicas"], spec["strategy"]["type"]) == (1, "Recreate"), name


class Pod:
    """The pod of the Deployment "grazer", with each mount path moved into a folder."""

    def __init__(self, manifest: str, root: Path, overrides: dict[str, str]) -> None:
        self.root = root
        self.log = root / "log"
        self.maps = {name: it["data"] for name, it in load(manifest, "ConfigMap").items()}
        spec = load(manifest, "Deployment")["grazer"]["spec"]["template"]["spec"]
        (self.container,) = spec["containers"]
        self.mount({volume["name"]: volume for volume in spec["volumes"]})
        variables = self.variables()
        assert overrides.keys() <= variables.keys()
        self.environment = variables | overrides
        self.url = ""

    def moved(self, text: str) -> str:
        paths = "|".join(re.escape(mount["mountPath"]) for mount in self.container["volumeMounts"])
        return re.sub(rf"(?<![\w/.])({paths})\b", lambda path: f"{self.root}{path[0]}", text)

    def mount(self, volumes: dict[str, Resource]) -> None:
        for mount in self.container["volumeMounts"]:
            folder = Path(self.moved(mount["mountPath"]))
            folder.mkdir(parents=True)
            if config_map := volumes[mount["name"]].get("configMap"):
                for name, content in self.maps[config_map["name"]].items():
                    (folder / name).write_text(self.moved(content))

    def variables(self) -> dict[str, str]:
        variables: dict[str, str] = {}
        for source in self.container["envFrom"]:
            is_secret = "secretRef" in source
            variables |= (
                SECRETS[source["secretRef"]["name"]] if is_secret else self.maps[source["configMapRef"]["name"]]
            )
        return variables | {it["name"]: self.moved(it["value"]) for it in self.container["env"]}

    def arguments(self) -> list[str]:
        (port,) = self.container["ports"]
        on_loopback = {"--host=0.0.0.0": "--host=127.0.0.1", f"--port={port['containerPort']}": "--port=0"}
        assert on_loopback.keys() <= set(self.container["args"]), "the server must listen on the container's port"
        assert all(self.container[probe]["httpGet"]["port"] == port["name"] for probe in PROBES)
        assert self.container["command"] == ["/opt/grazer/bin/grazer"]
        return [
            re.sub(r"\$\((\w+)\)", lambda name: self.environment[name[1]], self.moved(on_loopback.get(word, word)))
            for word in self.container["args"]
        ]

    @contextlib.contextmanager
    def running(self) -> Iterator["Pod"]:
        inherited = {name: os.environ[name] for name in ("PATH", "JAVA_HOME") if name in os.environ}
        with self.log.open("w") as log:
            process = subprocess.Popen(
                GRAZER + self.arguments(),
                cwd=self.moved(self.container["workingDir"]),
                env=inherited | self.environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )
        try:
            wait("the start", lambda: "Serving" in self.log.read_text() or process.poll() is not None)
            (self.url,) = re.findall(r"Serving .* at (http://127\.0\.0\.1:\d+)", self.log.read_text())
            for probe in PROBES:
                self.await_answer(self.container[probe]["httpGet"]["path"], "UP")
            yield self
            process.terminate()
            assert process.wait(SECONDS) == 0, "SIGTERM must end the service cleanly"
        except BaseException:
            print(self.log.read_text(), file=sys.stderr)
            raise
        finally:
            process.kill()
            process.wait()

    def await_answer(self, path: str, pattern: str) -> None:
        def is_answered() -> bool:
            try:
                with HTTP.open(self.url + path, timeout=SECONDS) as answer:
                    return bool(re.search(pattern, answer.read().decode()))
            except urllib.error.HTTPError:
                return False

        wait(f"{pattern} at {path}", is_answered)

    def crawl_dropped_file(self, experiment: str) -> None:
        folder = Path(self.moved("/data")) / experiment
        folder.mkdir()
        (folder / "spectrum.dat").write_text("1 2 3\n")
        self.await_answer("/metrics", r'grazer_inserted_total\{source="lab"\} 2\b')


def wait(what: str, condition: Callable[[], bool]) -> None:
    end = time.monotonic() + SECONDS
    while not condition():
        assert time.monotonic() < end, f"waited in vain for {what}"
        time.sleep(0.2)


def main() -> None:
    for manifest in ("base", "linkahead", "kafka"):
        check(manifest)
    with tempfile.TemporaryDirectory() as work:
        with Pod("base", Path(work, "base"), {}).running() as base:
            base.crawl_dropped_file("first")
            # The base's pod serves its store as a LinkAhead server does.
            with Pod("linkahead", Path(work, "linkahead"), {"LINKAHEAD_URL": base.url}).running() as overlay:
                overlay.crawl_dropped_file("second")
        export = [*GRAZER, "export", "--format=json", base.moved("--store=/var/lib/grazer/store")]
        stored = subprocess.run(export, check=True, capture_output=True, text=True).stdout
        assert "first/spectrum.dat" in stored and "second/spectrum.dat" in stored, stored
    print("The pods of the base and of the LinkAhead overlay answered their probes, and crawled a dropped file.")


main()
