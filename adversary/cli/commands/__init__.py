"""One file a command: its flags, its call and its summary. They import nothing heavy, so that --help is quick."""
