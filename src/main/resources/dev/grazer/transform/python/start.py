"""Starts the worker. Its modules come as a line of JSON on standard input; the arguments are folders to import from."""

import sys

# "python -c" searches the working directory, where any file could hide a module of the standard library.
if sys.path[:1] == [""]:
    del sys.path[0]

import json
import types

for name, source in json.loads(sys.stdin.buffer.readline()):
    module = sys.modules[name] = types.ModuleType(name)
    exec(compile(source, "<%s>" % name, "exec"), vars(module))
sys.modules["grazer_worker"].main()
