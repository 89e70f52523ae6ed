"""Passes the examples of each named package through its classes, and prints the outcomes."""

import importlib
import json
import sys


def round_trip(package, example):
    try:
        module = importlib.import_module(package)
        names = {name.lower(): name for name in dir(module.models) if name[0].isupper()}
        model = getattr(module.models, names[example["schema"].replace("_", "").lower()])
        instance = model.from_dict(example["payload"])
        return {"value": module.ApiClient().sanitize_for_serialization(instance)}
    except Exception as error:
        return {"error": repr(error)}


outcomes = {}
for package in sys.argv[1:]:
    sys.path.insert(0, package)
    with open(f"{package}.examples.json", encoding="utf-8") as file:
        outcomes[package] = [round_trip(package, example) for example in json.load(file)]
print(json.dumps(outcomes))
