"""Reads AAS files with one consumer, and prints a JSON object of the faults by file.

Usage: read.py basyx|test-engines, with a JSON list of { path, elements } on standard input.
"""

import json
import logging
import sys
import warnings


def count_elements(holder):
    from basyx.aas import model

    if isinstance(holder, model.Submodel):
        children = list(holder.submodel_element)
    elif isinstance(holder, (model.SubmodelElementCollection, model.SubmodelElementList)):
        children = list(holder.value)
    elif isinstance(holder, model.Operation):
        children = [*holder.input_variable, *holder.output_variable]
    else:
        children = []
    return sum(1 + count_elements(child) for child in children)


def load_with_basyx(path):
    from basyx.aas import model
    from basyx.aas.adapter import aasx
    from basyx.aas.adapter.json import read_aas_json_file
    from basyx.aas.adapter.xml import read_aas_xml_file

    if path.endswith(".json"):
        return read_aas_json_file(path, failsafe=False)
    if path.endswith(".xml"):
        return read_aas_xml_file(path, failsafe=False)
    store = model.DictObjectStore()
    with aasx.AASXReader(path, failsafe=False) as reader:
        reader.read_into(store, aasx.DictSupplementaryFileContainer())
    return store


def check_with_basyx(path, elements):
    from basyx.aas import model

    submodels = [each for each in load_with_basyx(path) if isinstance(each, model.Submodel)]
    counts = [count_elements(submodel) for submodel in submodels]
    if counts != [elements]:
        return f"The submodels have {counts} elements, in place of {elements}."
    return None


def describe_errors(result):
    faulty = [each for each in result.sub_results if not each.ok()]
    return describe_errors(faulty[0]) if faulty else result.message


def check_with_test_engines(path, _elements):
    from aas_test_engines import file

    checks = {
        "json": file.check_json_file,
        "xml": file.check_xml_file,
        "aasx": file.check_aasx_file,
    }
    with open(path, "rb") as content:
        result = checks[path.rsplit(".", 1)[1]](content)
    return None if result.ok() else describe_errors(result)


def main():
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore", DeprecationWarning)
    check = {"basyx": check_with_basyx, "test-engines": check_with_test_engines}[sys.argv[1]]
    faults = {}
    for case in json.load(sys.stdin):
        try:
            faults[case["path"]] = check(case["path"], case["elements"])
        except Exception as error:
            faults[case["path"]] = f"{type(error).__name__}: {error}"
    json.dump(faults, sys.stdout)


main()
