"""The zip's dialogs in the real desktop. helpers/dialogs.py says what is done there."""

import re

import pytest

from helpers.commands import call, copy_checkout
from helpers.desktop import in_desktop


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    archive = call(copy_checkout(tmp_path_factory.mktemp("checkout")) / "scripts" / "package").strip()
    return in_desktop("helpers.dialogs.look", tmp_path_factory.mktemp("profile"), archive)


def test_no_field_is_chosen_in_a_layer_without_a_likely_one(seen):
    assert {field for dialog in seen["first sight"].values() for field in dialog["fields"]} == {None}


@pytest.mark.parametrize("name", ["ranksize", "settlementprofile"])
def test_the_field_follows_the_layer_until_the_user_chooses(seen, name):
    assert seen["switching"][name] == ["POP2020", "Einwohner", None, "POP2020", "area", "area", None, "area"]


def test_a_run_from_the_history_keeps_its_field(seen):
    assert seen["history"] == ["area", "fid"]


def test_a_run_without_the_field_names_it(seen):
    (message,) = seen["hasty"]
    assert "Population field" in message


def test_each_row_of_a_batch_has_its_own_field(seen):
    assert seen["batch"] == ["POP2020", "Einwohner", None, "area"]


def test_a_step_of_a_model_keeps_its_field(seen):
    assert seen["designer"] == "typed"


def test_a_dialog_opens_with_six_inputs_at_most(seen):
    shown = {name: dialog["shown"] for name, dialog in seen["first sight"].items()}
    assert shown["nearestneighbours"] == ["INPUT", "STUDY_AREA", "GROUP_FIELD"]
    assert {name: keys for name, keys in shown.items() if not 1 <= len(keys) <= 6} == {}


def test_the_help_button_leads_to_the_tools_section(seen):
    for dialog in seen["first sight"].values():
        anchor = re.sub(r"[^\w\- ]", "", dialog["name"].lower()).replace(" ", "-")
        assert re.search(rf'url=docs/[\w-]+\.html#{anchor}(-1)?"', dialog["forwarding"]), dialog["name"]
