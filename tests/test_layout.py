from tests.support import ROOT

ONE_FILE_A_COMMAND = {ROOT / "adversary/commands", ROOT / "adversary/cli/commands"}


def test_no_folder_is_a_heap():
    packages = [ROOT / name for name in ("adversary", "algorithms", "search_spaces")]
    folders = {path.parent for package in packages for path in package.rglob("*.py")} - ONE_FILE_A_COMMAND
    counts = {str(folder.relative_to(ROOT)): len(list(folder.glob("*.py"))) for folder in folders}
    assert len(counts) > 20
    assert {folder: count for folder, count in counts.items() if count > 14} == {}
