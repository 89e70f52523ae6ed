"""Reads the cases of check-tables.js from standard input, and prints a verdict for each."""

import base64
import json
import struct
import sys
from collections import defaultdict
from decimal import Decimal

import duckdb
import sqlglot
from sqlglot import exp

database = duckdb.connect(config={"autoinstall_known_extensions": False, "threads": 1})


def quote(name):
    return '"' + name.replace('"', '""') + '"'


def collect_values(value, keys, found):
    """Lists the scalars of a payload by their keys."""
    if isinstance(value, list):
        for member in value:
            collect_values(member, keys, found)
    elif isinstance(value, dict):
        for key, member in value.items():
            collect_values(member, (*keys, key), found)
    else:
        found[keys].append(value)
    return found


def spellings_of(text):
    """The bytes that a text can stand for."""
    yield text.encode()
    for decode in (bytes.fromhex, base64.b64decode):
        try:
            yield decode(text)
        except ValueError:
            pass


def is_same(value, cell, column_type):
    if column_type.startswith("TIMESTAMP"):
        query = "SELECT epoch_us(timezone('UTC', ?::TIMESTAMPTZ))"
        return cell == database.execute(query, [value]).fetchall()[0][0]
    if column_type == "DATE":
        return value.startswith(str(cell))
    if column_type == "BLOB":
        return any(cell == each.ljust(len(cell), b"\0") for each in spellings_of(value))
    if column_type == "FLOAT":
        return struct.pack("f", cell) == struct.pack("f", value)
    if column_type == "DOUBLE":
        return cell == float(value)
    return cell == (str(value) if column_type == "VARCHAR" else value)


def check_values(case):
    """Each column has the sample's values at its path, and no others."""
    table = database.read_parquet(case["path"])
    types = dict(zip(table.columns, map(str, table.types)))
    selection = [
        f"epoch_us({quote(name)})" if kind.startswith("TIMESTAMP") else quote(name)
        for name, kind in types.items()
    ]
    columns = zip(*table.select(", ".join(selection)).fetchall())
    cells = {
        name: [cell for cell in column if cell is not None] for name, column in zip(types, columns)
    }
    sample = json.loads(case["sample"], parse_float=Decimal)
    for keys, values in collect_values(sample, (), defaultdict(list)).items():
        as_text = "__".join(keys[:-1]) + "-" + keys[-1]
        name = as_text if as_text in cells else "__".join(keys)
        if name not in cells:
            return f"There is no column {name}"
        own = cells.pop(name)
        if name in case["rounded"]:
            continue
        matches = [[is_same(value, cell, types[name]) for cell in set(own)] for value in values]
        if not all(map(any, matches)) or not all(map(any, zip(*matches))):
            return f"{name} has {own}, and the sample has {values}"
    extra = [name for name, own in cells.items() if own and name != "_placeholder"]
    return f"The sample has nothing for {extra}" if extra else None


def read_types(path):
    """Each column's physical type, and the type that DuckDB makes of its annotations."""
    query = "SELECT name, type, type_length, duckdb_type FROM parquet_schema(?)"
    _root, *columns = database.execute(query, [path]).fetchall()
    return {name: " ".join(map(str, filter(None, parts))) for name, *parts in columns}


def check_published(case):
    """Our file has the published columns with their types, in their order, and no others."""
    ours, theirs = read_types(case["path"]), read_types(case["published"])
    differing = {name for name in ours | theirs if ours.get(name) != theirs.get(name)}
    faults = [
        f"{name} is {ours.get(name)}, and {theirs.get(name)} in the published file"
        for name in sorted(differing - set(case["known"]))
    ]
    faults += [f"{name} no longer differs" for name in set(case["known"]) - differing]
    if not faults and list(ours) != list(theirs):
        return "The columns are in another order"
    return "; ".join(faults) or None


def check_script(case):
    """The script is one CREATE TABLE, with typed columns of distinct names, and the URN."""
    statements = sqlglot.parse(case["script"], read="databricks")
    if len(statements) != 1 or not isinstance(statements[0], exp.Create):
        return "It is not one CREATE statement"
    columns = list(statements[0].find_all(exp.ColumnDef))
    lines = [line for line in case["script"].split("\n") if line.startswith("  ")]
    expected = sum(not line.startswith("  --") for line in lines)
    if len({column.name.lower() for column in columns if column.kind}) != expected:
        return f"It does not have {expected} distinct columns"
    if case["urn"] not in [literal.this for literal in statements[0].find_all(exp.Literal)]:
        return "It lacks the URN"
    return None


CHECKS = {"duckdb": check_values, "published": check_published, "sqlglot": check_script}


def judge(case):
    try:
        fault = CHECKS[case["check"]](case)
    except (duckdb.Error, sqlglot.errors.SqlglotError) as error:
        fault = str(error)
    return {"check": case["check"], "name": case["name"], "fault": fault}


database.execute("SET TimeZone = 'UTC'")
json.dump([judge(case) for case in json.load(sys.stdin)], sys.stdout)
