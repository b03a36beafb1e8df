"""Read and write files. A reader names the file, the place and the cause of a fault."""
