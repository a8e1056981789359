"""Tables as people save them."""

import datetime

import openpyxl
import pytest

from seedwave import ConfigError
from seedwave.tables.table import read_table

PLAIN = "site,theta,mu\nKöln,0.5,1\nB,2.25,1500\n"
SEMICOLONS = "site;theta;mu\nKöln;0,5;1\nB;2,25;1500\n"


def read(tmp_path, content, **options):
    file = tmp_path / "points.csv"
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_table(file, ["theta", "mu"], **options)


def numbers(table, name="theta"):
    return [table.number(row, table.column(name)) for row in range(len(table.row_numbers))]


def workbook(tmp_path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "book.xlsx")
    return (tmp_path / "book.xlsx").read_bytes()


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        SEMICOLONS,
        *(PLAIN.replace(",", each) for each in ("\t", "|", "   ", ", ", " , ")),
        SEMICOLONS.replace(";", "\t"),
        *(PLAIN.replace("\n", each) for each in ("\r\n", "\r", "\n\n", ",,\n", "\n,,\n")),
        *(PLAIN.encode(each) for each in ("utf-8-sig", "utf-16", "utf-32", "cp1252")),
        "sep=;\n" + SEMICOLONS,
        "Values of theta and mu\n" + SEMICOLONS,
        "My points, of 2024\nFor theta, mu, and more\n\n" + PLAIN,
        '"A title\non two lines";;\n;;\n' + SEMICOLONS,
        "# made by a script\n" + PLAIN + "# the end, at last\n\x1a",
        "SITE, Theta ,MU\nKöln,5e-1,+1\nB,225E-2,1500.0",
        '"site","theta","mu"\n"Köln","0,5","1"\n"B","2,25","1.500,0"\n',
        'site,theta,mu\nKöln,.5,1\nB,2.25,"1,500.0"\n',
        "site;theta;mu\nKöln;0,5;1\nB;2,250;1\u00a0500\n",
        '"","site","theta","mu"\n"1","Köln",0.5,1\n"2","B",2.25,1500\n',
        ",,site,theta,,mu\n,,Köln,0.5,,1\n,,B,2.25,,1500\n",
        "site,theta,mu\nKöln,0.5,1\nsite,theta,mu\nB,2.25,1500\n",
        "# site theta mu\nKöln 0.5 1\nB 2.25 1500\n",
        '"site" "theta" "mu"\n"1" "Köln" 0.5 1\n"7" "B" 2.25 1500\n',
        "Year;2024\n" + SEMICOLONS,
        "site,theta,mu\nKöln,0.5,1,\nB,2.25,1500,\n",
    ],
)
def test_each_way_to_save_a_table_gives_the_same_numbers(tmp_path, content):
    table = read(tmp_path, content)
    assert (numbers(table), numbers(table, "mu")) == ([0.5, 2.25], [1, 1500])
    assert table.columns[table.column("site")] == ["Köln", "B"]
    assert len(table.header) == 3


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("theta\n0,5\n1,25\n", [0.5, 1.25]),
        ("theta\ntheta\n1.125\n−2\n", [1.125, -2]),
        ("theta\n9007199254740993\n", [2**53 + 1]),
        ("site,theta\n#1,1\n# of 2\n#2,2\n", [1, 2]),
        ('theta,note\n1,"seen\nin 2024, twice"\n', [1]),
        ("theta;mu\n1,250;2.500,5\n", [1.25]),
        ('theta,note\n1,"two\nlines"\n2,5" tall\n', [1, 2]),
    ],
)
def test_unusual_but_clear_tables_are_read(tmp_path, content, expected):
    assert numbers(read(tmp_path, content)) == expected


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Title\n\ntheta,mu\n1,1\nabout 2,1\n", ["row 5, column theta", "'about 2' is not"]),
        ("theta,mu\n,1\n", ["row 2, column theta", "empty"]),
        *((f"theta\n{cell}\n", ["row 2", cell]) for cell in ("NA", "inf", "#N/A", "1_0", "5%")),
        ("theta;mu\n1,250;1\n", ["row 2, column theta", "1250 or 1.2500"]),
        ("theta;mu\n1.250;1\n", ["row 2, column theta", "thousands"]),
        ("theta\tmu\n1.250\t0,5\n", ["row 2, column theta", "thousands"]),
        ('theta,mu\n"1,250",0.5\n', ["row 2, column theta", "thousands"]),
        ("theta,mu\n1,1\n0,5,1\n", ["row 3 has 3 cells", "decimal comma"]),
        ("site theta mu\n1 1\n", ["row 2 has 2 cells"]),
        ('theta,site\n1,"A\n2,B\n3,C\n', ["row 2", "quotation mark"]),
        ('theta,site,note\n1,A,"B\n2,C\n', ["row 2", "quotation mark"]),
        ('theta,site,note\n1,A,"B\n2,"C\n', ["row 2", "quotation mark"]),
        ('theta,site\n1,"\n2,"\n', ["row 2", "quotation mark"]),
        *(
            (f"theta\tmu\n1.250\t{other}\n", ["row 2, column theta", "thousands"])
            for other in ("2.500,5", "1.000.000", "1 000,5")
        ),
        ("theta;plot\n1.250;1.2\n", ["row 2, column theta", "thousands"]),
        ("theta,mu,site\n1,5,2,\n", ["row 2 has 4 cells", "decimal comma"]),
        ("theta\n1\n2\ntheta,mu\n3,4\n", ["row 2 looks like data", "row 4"]),
        ("A,1,2\nsite,theta,mu\nZ,3,4\n", ["row 1 looks like data"]),
        ("theta,mu\n1,2\n###,###\n", ["row 3", "'###' is not"]),
        ('site,theta\nA,1\n# 1,"1 234,5"\n', ["row 3 may be a comment or data"]),
        ("theta,Theta\n1,2\n", ["2 columns called theta"]),
        ("teta,nu\n1,2\n", ["no header", "Did you mean theta?"]),
        ("theta,mu\n", ["no rows"]),
        ("\n\n", ["is empty"]),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", ["Save it as CSV"]),
        (b"PK\x03\x04 cut off", ["not a readable .xlsx"]),
    ],
)
def test_what_is_doubtful_is_named(tmp_path, content, words):
    with pytest.raises(ConfigError) as caught:
        numbers(read(tmp_path, content))
    assert all(word in str(caught.value) for word in ["points.csv", *words]), caught.value


def test_a_workbook_is_read_from_the_sheet_that_fits(tmp_path):
    rows = [["A title"], [], [None, "Theta", "mu"], [None, 1.125, 1], [], [None, "0,5", 2]]
    table = read(tmp_path, workbook(tmp_path, Notes=[["nothing here"]], Points=rows))
    assert numbers(table) == [1.125, 0.5]
    assert table.row_numbers == [4, 6]


def test_of_several_sheets_that_fit_one_must_be_named(tmp_path):
    content = workbook(tmp_path, Old=[["theta"], [1]], New=[["theta"], [2]])
    with pytest.raises(ConfigError, match="Old, New"):
        read(tmp_path, content)
    assert numbers(read(tmp_path, content, sheet="new")) == [2]
    with pytest.raises(ConfigError, match="Did you mean New"):
        read(tmp_path, content, sheet="Newer")


@pytest.mark.parametrize("cell", [datetime.date(2024, 5, 1), True, "=1/2"])
def test_a_date_a_truth_or_a_formula_without_its_value_is_no_number(tmp_path, cell):
    table = read(tmp_path, workbook(tmp_path, Points=[["theta", "mu"], [cell], [1, 1]]))
    with pytest.raises(ConfigError, match="sheet Points, row 2, column theta"):
        numbers(table)
