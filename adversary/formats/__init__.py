"""Our own JSON formats. A fault names the file, the place and the cause."""
