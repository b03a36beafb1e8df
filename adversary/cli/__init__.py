"""The command line. It parses and prints; each command is one call of a public function."""
