"""The sweep: a family whose instances follow a recipe that an LP has made for one pricing."""
