"""Bare verdicts by automata-lib, as an instructor's script would get them.

    verdicts.py equiv FIRST.att SECOND.att    prints "equivalent" or "different"
    verdicts.py grade REFERENCES HANDINS      prints "student exercise correct|wrong", a line each

It takes the library's fast settings: no validation and no frozen copies. Every file holds a DFA,
and each reference is read once.
"""

import os
import sys
from xml.etree import ElementTree

import automata.base.config as config
from automata.fa.dfa import DFA

config.should_validate_automata = False
config.allow_mutable_automata = True


def build(table, initial, final):
    symbols = {symbol for row in table.values() for symbol in row}
    return DFA(
        states=set(table),
        input_symbols=symbols,
        transitions=table,
        initial_state=initial,
        final_states=final,
        allow_partial=any(len(row) < len(symbols) for row in table.values()),
    )


def read_att(path):
    table, final = {}, set()
    with open(path) as lines:
        for fields in map(str.split, lines):
            row = table.setdefault(int(fields[0]), {})
            if len(fields) == 1:
                final.add(int(fields[0]))
            else:
                row[fields[2]] = int(fields[1])
    return build(table, 0, final)


def read_jflap(path):
    root = ElementTree.parse(path).getroot()
    table, initial, final = {}, None, set()
    for state in root.iter("state"):
        name = state.get("id")
        table[name] = {}
        if state.find("initial") is not None:
            initial = name
        if state.find("final") is not None:
            final.add(name)
    for move in root.iter("transition"):
        table[move.findtext("from")][move.findtext("read")] = move.findtext("to")
    return build(table, initial, final)


def grade(references, handins):
    wanted = {file.name: read_jflap(file.path) for file in os.scandir(references)}
    for student in os.scandir(handins):
        for file in os.scandir(student.path):
            verdict = "correct" if read_jflap(file.path) == wanted[file.name] else "wrong"
            print(student.name, file.name.removesuffix(".jff"), verdict)


command, first, second = sys.argv[1:]
if command == "equiv":
    print("equivalent" if read_att(first) == read_att(second) else "different")
else:
    grade(first, second)
