"""The kinds of search. Each is one folder, with one line in `registry.py`."""
