"""Read and write the package's JSON formats. An error message names the file, the place in it, and the cause."""
