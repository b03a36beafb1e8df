"""Small instances of any shape, and the ways in which the open search makes and changes them."""
