"""A species' config, and its distances as people save them."""

import json

import openpyxl
import pytest

from seedwave import ConfigError, load_config
from seedwave.config.loading import config_without_tables
from seedwave.species.notes import Code

VALUES = [0, 1.5, 2.25, 4, 10, 1200.5]
PLAIN = "site,distance\n" + "".join(f"a,{each}\n" for each in VALUES)


def measured(tmp_path, content, **source):
    file = tmp_path / "seeds.txt"
    if content is not None:
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
    plant = {"growth": 2, "distances": {"file": str(file), **source}}
    return load_config({"species": {"oak": plant}}).species["oak"].question.observations.origin


def listed(origin):
    return origin.columns["distance"].tolist()


def workbook(tmp_path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "seeds.txt")


@pytest.mark.parametrize("column", ["DISTANCE", ""])
@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace(",", "\t").encode("utf-16"),
        ("Chênes, 2024\r\n\r\n" + PLAIN.replace(",", ";").replace(".", ",")).encode("cp1252"),
        "Seed distances\ndistance\n\n" + "\n".join(map(str, VALUES)).replace(".", ","),
        "year plot Distance\n" + "".join(f"2006 {i} {each}\n" for i, each in enumerate(VALUES)),
    ],
)
def test_a_table_is_read_however_it_was_saved(tmp_path, content, column):
    assert listed(measured(tmp_path, content, column=column)) == VALUES


@pytest.mark.parametrize("header", ["", "how far\n", "Dist (m)\n"])
def test_a_single_column_needs_no_name(tmp_path, header):
    assert listed(measured(tmp_path, header + "\n".join(map(str, VALUES)))) == VALUES


def test_rows_are_counted(tmp_path):
    rows = "a,NA\na,\na, n/a\na,#N/A\nb,7\nb,not a number\n"
    found = measured(tmp_path, PLAIN + rows, where={"SITE": "a"})
    assert found.summary == (
        "6 rows of seeds.txt, column distance, were used, each as one seed, 1 of them at zero. "
        "Left out: 4 missing, and 2 by the filter."
    )


def test_a_workbook_is_filtered_by_numbers_and_by_lists(tmp_path):
    rows = [["Year", "Species", "Distance"], *([2006.0, "Oak", each] for each in VALUES)]
    rows += [[2007, "elm", 8], [2008, "elm", 9], [2006, "elm", None]]
    workbook(tmp_path, notes=[["plots", "area"], [1, 20]], seeds=[["Seeds"], [], *rows])
    found = measured(tmp_path, None, where={"year": [2006, 2007]})
    assert (listed(found), found.missing) == (sorted([*VALUES, 8]), 1)
    assert "rows of seeds.txt, sheet seeds, column Distance" in found.summary
    workbook(tmp_path, first=rows, second=rows[:7])
    with pytest.raises(ConfigError, match="several sheets that fit: first, second"):
        measured(tmp_path, None)
    with pytest.raises(ConfigError, match=r"has no sheet secnd\. Did you mean second"):
        measured(tmp_path, None, sheet="secnd")
    assert listed(measured(tmp_path, None, sheet="Second")) == VALUES


@pytest.mark.parametrize(
    "content, source, cause",
    [
        (PLAIN + "a,-3\n", {}, "row 8, column distance: .* negative, as -3 is. Correct it"),
        (PLAIN + "a,12 m\n", {}, "row 8, column distance: '12 m' is not a number. Correct it"),
        (PLAIN + "a,1e999\n", {}, "row 8, column distance: the number is too large"),
        (PLAIN + 'a,"1,250"\n', {}, "row 8, column distance: 1,250 may have thousands"),
        (PLAIN, {"column": "distanse"}, "has no column distanse. Did you mean distance?"),
        (PLAIN, {"where": {"sight": "a"}}, "has no column sight. Did you mean site?"),
        (PLAIN, {"where": {"site": "aa"}}, "column site: no row has 'aa'.* Did you mean a?"),
        (PLAIN + "b,1\nb,0\nb,NA\n", {"where": {"site": "b"}}, "Of 3, 1 are missing .* Widen"),
        (PLAIN + "Total,1218.25\n", {}, "row 8, column distance: 1218.25 is the sum of 6"),
        ("seed,moved\n7,1.5 m\n9,2 m\n", {}, "only the column seed holds plain numbers"),
        ("seed,fate\n1,eaten\n2,cached\n", {}, "only the column seed holds plain numbers"),
        ("x,y\n1,2\n3,4\n", {}, "leaves a doubt .* `column`: one of x, y"),
        ("year,distance to tree\n2006,far\n2007,near\n", {}, "leaves a doubt"),
        ("1,5\n2,5\n3,5\n4,5\n5,5\n", {}, "no numbers under a header"),
        ("", {}, "no numbers under a header"),
        (None, {}, "cannot be read"),
    ],
)
def test_a_mistake_names_the_species_the_file_and_the_cure(tmp_path, content, source, cause):
    with pytest.raises(ConfigError, match=f"species.oak.distances: .*seeds.txt.*{cause}"):
        measured(tmp_path, content, **source)


@pytest.mark.parametrize(
    "content, source, code, words",
    [
        (PLAIN + ",7\n", {"where": {"site": "a"}}, Code.UNLABELLED, "1 of them, from row 8 on"),
        (PLAIN + PLAIN, {}, Code.REPEATED_HEADER, "The header stands again in row 8"),
    ],
)
def test_what_was_done_with_an_odd_row_is_told(tmp_path, content, source, code, words):
    (note,) = measured(tmp_path, content, **source).notes
    assert note.code == code and words in note.text
    assert not measured(tmp_path, PLAIN, **source).notes


def test_merged_cells_are_read_as_they_are_seen(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["site", "distance"],
        *zip(["a", *[None] * 5, "b", None], [*VALUES, 7, 8], strict=True),
    ):
        book.active.append(row)
    for cells in "A2:A7", "A8:A9":
        book.active.merge_cells(cells)
    book.save(tmp_path / "seeds.txt")
    assert listed(measured(tmp_path, None, where={"site": "a"})) == VALUES


def test_a_job_on_a_cluster_sees_the_same_settings_to_the_letter():
    source = {"species": {"oak": KERNEL | {"masting": {}}}}
    here, there = (load(source).species["oak"] for load in (load_config, config_without_tables))
    assert json.dumps(here.model_dump(exclude={"question"})) == json.dumps(there.model_dump())


def test_masting_can_be_switched_on_and_off():
    plants = {word: KERNEL | {"masting": word} for word in ("true", "false")}
    found = load_config({"species": plants}).species
    assert found["true"].masting.period == 7 and found["false"].masting is None


def test_too_many_distances_are_refused(tmp_path):
    with pytest.raises(ConfigError, match="has over 1,000,000 rows"):
        measured(tmp_path, "distance\n" + "1\n" * 1_000_001)


def test_a_file_is_sought_beside_its_config_and_then_in_the_working_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (config := tmp_path / "configs/mine.yaml").parent.mkdir()
    config.write_text("species: {oak: {growth: 2, distances: seeds.csv}}")
    (tmp_path / "seeds.csv").write_text(PLAIN)
    assert (
        load_config(config).species["oak"].question.observations.origin.columns["distance"].size
        == 6
    )
    config.with_name("seeds.csv").write_text(PLAIN + "a,3\n")
    assert (
        load_config(config).species["oak"].question.observations.origin.columns["distance"].size
        == 7
    )


KERNEL = {"growth": 2, "kernel": {"family": "gaussian", "scale": 1}}


@pytest.mark.parametrize(
    "species, cause",
    [
        ({"oak": {"growth": 2}}, "species.oak needs either `distances` or `kernel`"),
        ({"oak": {"kernel": KERNEL["kernel"]}}, "species.oak needs `growth`"),
        ({"oak": KERNEL | {"predaton": 1}}, "predaton is not a known key. Did you mean predation?"),
        ({"oak": KERNEL | {"masting": {"period": 0}}}, "masting.period must be a whole number"),
        (
            {"oak": KERNEL | {"masting": "often"}},
            "masting must be a section with keys among period",
        ),
        ({"oak": KERNEL | {"kernel": {"family": "t", "scale": 1}}}, "family must be one of"),
        ({"oak": KERNEL | {"unit": "m\nm"}}, "must be one line"),
        (
            {"oak": {"growth": 2, "distances": {"file": "a", "where": "b"}}},
            "where must be columns with",
        ),
        (
            {"oak": {"growth": 2, "distances": {"file": "a", "where": {"b": None}}}},
            "where.b has no",
        ),
        (KERNEL, "species needs a name of your choice"),
        ({"oak": KERNEL | {"column": "r"}}, "It belongs under `distances`"),
        ({"oak": None}, "species.oak has no value"),
        ({"../oak": KERNEL}, "cannot be a file's name"),
        ({"$(oak)": KERNEL}, "cannot be a file's name"),
        ({"Chêne": KERNEL, "che\u0302ne": KERNEL}, "only in case"),
    ],
)
def test_a_mistake_in_the_config_is_named(species, cause):
    with pytest.raises(ConfigError, match=cause):
        load_config({"species": species})
