"""Write a trip table again, with some of its rows dropped or moved in time."""
