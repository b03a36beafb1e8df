"""Checking a parsed document against a type."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Annotated, Any

import pytest

from adversary.formats.documents import Node, Positive, parse_as
from algorithms import InputError


@dataclass
class Part:
    share: Fraction
    is_open: bool = False


@dataclass
class Whole:
    name: str
    limit: float | None
    count: Positive | None = 1
    parts: dict[str, tuple[Part, ...]] = field(default_factory=dict)
    settings: dict[str, Any] | None = None
    title: Annotated[str, lambda node: node.text().upper()] = ""


def test_a_document_becomes_its_dataclass():
    document = {"name": "a", "limit": 2, "parts": {"6.2": [{"share": "1/3"}]}, "settings": {"x": None}, "title": "b"}
    expected = Whole("a", 2.0, 1, {"6.2": (Part(Fraction(1, 3)),)}, {"x": None}, "B")
    assert parse_as(Whole, Node(document, "f.json"), only=True) == expected


def test_a_field_may_be_missing_if_it_has_a_default_or_may_be_none():
    assert parse_as(Whole, Node({"name": "a", "count": None, "other": 1}, "f.json")) == Whole("a", None)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"name": None}, 'f.json: "name" is missing.'),
        ({"name": 3}, "f.json, name: expected a string, found 3."),
        ({"count": True}, "f.json, count: expected a number, found true."),
        ({"count": 0}, "f.json, count: expected a whole number of at least 1, found 0."),
        ({"settings": []}, "f.json, settings: expected an object, found a list."),
        ({"parts": {"p": [{"share": 1, "is_open": 1}]}}, "parts.p[0].is_open: expected true or false, found 1."),
        ({"parts": {"p": [{"shear": 1}]}}, 'f.json, parts.p[0]: unknown key "shear". Known: share, is_open.'),
    ],
)
def test_an_error_names_the_place_and_the_cause(change, message):
    with pytest.raises(InputError, match=re.escape(message)):
        parse_as(Whole, Node({"name": "a"} | change, "f.json"), only=True)
