"""The command line. It only parses flags and prints results, and each command calls one public function."""
