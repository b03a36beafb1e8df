"""Other people's trip tables and graphs. A fault names the file, the line and the cause."""
