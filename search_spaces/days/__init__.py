"""The days that differ from a real one by no more than some cancelled requests and some shifted times."""
